// biome-ignore-all lint/performance/noDynamicNamespaceImportAccess: tests are not bundled
import * as formats from "../../src/formats/index.ts";

export interface Samples {
  title: string;
  format: formats.Format;
  good: string[];
  bad: string[];
}

/** Values are separated by white space, and those that contain some are listed apart. */
export function words(text: string, ...others: string[]): string[] {
  return [...text.trim().split(/\s+/), ...others];
}

function row<Name extends keyof typeof formats>(
  name: Name,
  options: Parameters<(typeof formats)[Name]>[0],
  good: string[],
  bad: string[],
): Samples {
  const format = (formats[name] as (options: unknown) => formats.Format)(options);
  return { title: `${name}(${JSON.stringify(options) ?? ""})`, format, good, bad };
}

function token(header: string, rest = "e30.c2ln"): string {
  return `${Buffer.from(header).toString("base64url")}.${rest}`;
}

/** A valid domain of the given length, from 193 to 255. */
function domain(length: number): string {
  return `${"a".repeat(63)}.`.repeat(3) + "b".repeat(length - 192);
}

const UUID = "3f2c9a1e-7b4d-4c8a-9e51-0a6d2b7c8f13";
const MOMENT = "2025-12-31T23:59:59";

export const samples: Samples[] = [
  row(
    "email",
    undefined,
    words(
      "ops~night@shop.example kim@lab.north-site.example A.b+c@X.IO o'neil@1.example a@b.xn--p1ai",
      `a@${domain(252)}`,
    ),
    words(
      `a a@ @b.example a@localhost a@b.c a@1.2.3.44 .a@b.example a.@b.example a..b@c.example a@b..example
      a@-b.example a@b-.example a@b.example- a@b.example. a@b_c.example a@@b.example "a"@b.example a@[1.2.3.4]
      é@b.example a@é.example`,
      `a@${domain(253)}`,
      `a@${"b".repeat(64)}.example`,
      `a@b.${"c".repeat(64)}`,
    ),
  ),
  row(
    "uuid",
    undefined,
    [UUID, UUID.toUpperCase(), "00000000-0000-0000-0000-000000000000"],
    [`urn:uuid:${UUID}`, UUID.replaceAll("-", ""), UUID.slice(1), UUID.replace("f", "g")],
  ),
  row(
    "uuid",
    { version: 4 },
    [UUID, UUID.toUpperCase()],
    [UUID.replace("-4c", "-7c"), UUID.replace("-9e", "-ce")],
  ),
  row("uuid", { version: 7 }, [UUID.replace("-4c", "-7c")], [UUID]),
  row(
    "url",
    undefined,
    words(
      `https://shop.example http://localhost:3000/a?b=c#d HTTPS://Shop.Example/ http://127.0.0.1 http://[::1]:80/
      https://kim:secret@shop.example/ https://münchen.example/straße https://xn--mnchen-3ya.example
      https://shop.example?a=b|c{d} https://shop.example:65535 https://shop.example. http://my_service/@a`,
      `https://${domain(253)}:65535/`,
    ),
    words(
      `https:/shop.example https:shop.example https:///shop.example //shop.example shop.example https:// https://?a
      ftp://shop.example javascript:alert(1) https://shop.example:65536 https://shop.example:a http://1.2.3.256
      http://shop.1 http://[::1 http://a..example http://. https://*.example https://a@ https://a@b@shop.example
      https://a.example\\@b.example https://a.example\\b https://sh%20op.example`,
      "https://sh\top.example/cart",
      "https://shop.example/a b",
      "https://shop.example/\0",
      "https://shop.example/\x85",
      "https://shop.example/\xA0",
    ),
  ),
  row(
    "url",
    { protocols: ["ftp", "Git+SSH"] },
    words("ftp://files.example/a FTP://files.example git+ssh://git@code.example/a.git"),
    words("https://shop.example gittssh://code.example ftp:///a ftps://files.example"),
  ),
  row(
    "url",
    { public: true },
    words(`https://shop.example https://Shop.Example./ http://8.8.8.8 http://0x8.8.8.8 http://172.15.0.1 http://172.32.0.1
      http://100.63.0.1 http://100.128.0.1 http://223.255.255.255 http://192.0.1.1 http://10.0.0.1.example http://localhost.example
      http://[2606:4700::1] http://[2001:4860::1] http://[2001:200::1] http://localhost@shop.example https://münchen.example`),
    words(`http://127.1/ http://0x7f000001/ http://[::ffff:10.0.0.1]/ http://localhost./ http://localhost http://LOCALHOST:80
      http://localhost.. http://a.localhost http://printer.local http://db.internal. http://a.home.arpa http://intranet
      http://localhost.localdomain http://%6cocalhost http://ｌｏｃａｌｈｏｓｔ http://127。0。0。1 http://①②⑦.0.0.1 http://2130706433
      http://0177.0.0.1 http://127.0.0.1. http://127.0.0.1.. http://0 http://0.0.0.0 http://10.1.2.3 http://172.16.0.1 http://172.31.0.1
      http://192.168.1.1 http://169.254.1.1 http://100.64.0.1 http://100.127.0.1 http://198.18.0.1 http://192.0.2.1
      http://203.0.113.1 http://224.0.0.1 http://255.255.255.255 http://shop.example@10.0.0.1 http://[::] http://[::1]
      http://[0:0:0:0:0:0:0:1] http://[::127.0.0.1] http://[fe80::1] http://[fd00::1] http://[ff02::1] http://[64:ff9b::a00:1]
      http://[2002:a00:1::] http://[2001::1] http://[2001:0:1:2:3:4:5:6] http://[2001:db8::1] http://[200::1]`),
  ),
  row(
    "url",
    { public: true, protocols: ["redis"] },
    ["redis://cache.example:6379"],
    words("redis://0x7f.1 redis://a.LOCALHOST"),
  ),
  row(
    "uri",
    undefined,
    words(`mailto:kim@shop.example file:///etc/hosts postgres:///shop urn:isbn:0451450523 tel:+15555550123 data:,a
      mongodb://kim:secret@a.example:27017,b.example:27017/shop?w=1 http://[::1]:80/ Git+SSH://code.example s3://a_b/é`),
    words(
      "shop.example /a/b //shop.example 1a:b :a a: a:// http://a:b/ http://[::1 http://a@b@c http://a\\b",
      "a:b c",
      "a:b\0",
    ),
  ),
  row(
    "uri",
    { protocols: ["postgres", "A.b"] },
    words("postgres:///shop POSTGRES://db a.b:c"),
    words("postgresql://db axb:c"),
  ),
  row(
    "hostname",
    undefined,
    words("localhost www.Shop.example 1host a--b.example", domain(253)),
    words("-a a- a..b .a a. a_b é.example", domain(254), "a".repeat(64)),
  ),
  row("ipv4", undefined, words("0.0.0.0 255.249.199.10"), words("1.2.3 1.2.3.256 01.2.3.4 1.2.3.4.5 ::1")),
  row(
    "ipv6",
    undefined,
    words(
      ":: ::1 1:: 1:2:3:4:5:6:7:8 1:2:3:4:5:6:7:: ::2:3:4:5:6:7:8 Fe80::a:B ::ffff:1.2.3.4 1:2:3:4:5:6:1.2.3.4 1:2:3:4:5::1.2.3.4",
    ),
    words(": ::: 1::2::3 1:2:3:4::5:6:7:8 1:2:3:4:5:6::1.2.3.4 12345:: [::1] fe80::1%a 1.2.3.4"),
  ),
  row("ip", undefined, words("1.2.3.4 ::1"), words("1.2.3.4/8 1.2.3.4::1 localhost")),
  row("ip", { version: "v4" }, ["1.2.3.4"], ["::1"]),
  row("ip", { version: "v6" }, ["::1"], ["1.2.3.4"]),
  row(
    "cidr",
    undefined,
    words("192.168.0.0/24 10.0.0.1/32 0.0.0.0/0 2001:db8::/32 ::/128"),
    words("invalid 10.0.0.0 10.0.0.0/ 10.0.0.0/33 10.0.0.0/08 ::/129"),
  ),
  row("cidr", { version: "v4" }, ["10.0.0.0/8"], ["::/8"]),
  row("cidr", "v6", ["::/8"], ["10.0.0.0/8"]),
  row(
    "base64",
    undefined,
    words("aGVsbG8= YWJjMTIz YQ== +/+/"),
    words("abc== YW!j YQ YQ= Y=== ==== YQ==YQ== -_-_"),
  ),
  row("base64", { urlSafe: true }, words("-_-_ YQ=="), words("+/+/ YQ")),
  row("base64", { padding: false }, words("YQ YQ== YWI YWI= YWJj"), words("Y Y= YQ= YWI== YWJjZ YWJj==")),
  row("hex", undefined, words("0 deadBEEF abc"), words("0x1 g")),
  row("hexcolor", undefined, words("#fff #A1b2C3 #a1b2c3d4"), words("fff #ff #ffff #fffff #ggg #fffffff")),
  row(
    "cuid",
    undefined,
    ["ck9x2m4p70000a1b2c3d4e5f6"],
    words("dk9x2m4p70000a1b2c3d4e5f6 cK9x2m4p70000a1b2c3d4e5f6 cat"),
  ),
  row(
    "cuid2",
    undefined,
    words("tz4a98xxat96iws9zmbrgj3a a1", "a".repeat(32)),
    words("a 1a Ab a-b", "a".repeat(33)),
  ),
  row(
    "ulid",
    undefined,
    words("01HZX3K9QW5T7V2M8N4P6R0SAB 7zzzzzzzzzzzzzzzzzzzzzzzzz"),
    words("81HZX3K9QW5T7V2M8N4P6R0SAB 01HZX3K9QW5T7V2M8N4P6R0SAU 01HZX"),
  ),
  row("nanoid", undefined, words("abc123 a_b-c"), ["abc$def"]),
  row("nanoid", { length: 4 }, ["a_b-"], words("abc abcde")),
  row(
    "jwt",
    undefined,
    [
      token('{"alg":"ES256","typ":"at+jwt"}'),
      token('{"alg":"HS256"}'),
      token('{"alg":"HS256","kid":"é???>>>"}'),
    ],
    [
      ...['{"typ":"JWT"}', '{"alg":1}', "null", '"alg"', "{"].map((header) => token(header)),
      ...["e30", "e30.", ".c2ln", "e30.c2ln.c2ln", "e30=.c2ln", "e30.c"].map((rest) =>
        token('{"alg":"none"}', rest),
      ),
    ],
  ),
  row(
    "emoji",
    undefined,
    words(
      "😀 😀🎉 👨‍👩‍👧 👍🏽 🇳🇿 1️⃣ ❤️ ❤ 🏳️‍🌈 🧑🏽‍🚀",
      "🏴\u{E0067}\u{E0062}\u{E0073}\u{E0063}\u{E0074}\u{E007F}",
    ),
    words("2048 # * a😀 😀a 🇳", "Hello 😀", "\u200D😀", "😀\u200D", "😀\u200D\u200D😀", "\uFE0F", "\uD83D"),
  ),
  row(
    "phone",
    undefined,
    words("+14155550123 +6834002 +123456789012345"),
    words("14155550123 +04155550123 +123456 +1234567890123456 +1-415-555-0123"),
  ),
  row("slug", undefined, words("a my-post-2"), words("- -a a- a--b My-post a_b")),
  row(
    "semver",
    undefined,
    words("0.0.0 1.20.3 1.0.0-alpha.1 1.0.0-0a.-+001.b 1.0.0+build", `1.0.0-${"a".repeat(250)}`),
    words("1.0 v1.0.0 01.0.0 1.0.0-01 1.0.0- 1.0.0+ 1.0.0-a..b 1.0.0+a+b", `1.0.0-${"a".repeat(251)}`),
  ),
  row(
    "date",
    undefined,
    words("2024-02-29 2000-02-29 0000-02-29 2025-12-31"),
    words("2025-02-29 1900-02-29 2025-04-31 2025-1-1"),
  ),
  row(
    "time",
    undefined,
    words("00:00:00 23:59:59.123456"),
    words("24:00:00 12:60:00 23:59:60 12:00 12:00:00Z 12:00:00."),
  ),
  row(
    "time",
    { optionalSeconds: true },
    words("09:30 09:30:15 09:30:15.5"),
    words("09 09:30: 09:30.5 24:00"),
  ),
  row("time", { optionalSeconds: true, precision: 3 }, words("09:30 09:30:15.500"), ["09:30:15"]),
  row(
    "datetime",
    { optionalSeconds: true, local: true },
    ["2025-12-31T09:30", MOMENT],
    ["2025-12-31T09:30Z", "2025-12-31T09"],
  ),
  row("time", { precision: 3 }, ["12:00:00.123"], words("12:00:00 12:00:00.12 12:00:00.1234")),
  row("time", { precision: 0 }, ["12:00:00"], words("12:00:00. 12:00:00.0")),
  row(
    "datetime",
    undefined,
    [`${MOMENT}Z`, "2024-02-29T00:00:00.5Z"],
    words(
      `${MOMENT} ${MOMENT}+00:00 ${MOMENT}z 2025-02-29T00:00:00Z 2016-12-31T23:59:60Z 2025-12-31T23:59Z`,
      "2025-12-31 23:59:59Z",
    ),
  ),
  row(
    "datetime",
    { offset: true },
    words(`${MOMENT}Z ${MOMENT}+02:00 ${MOMENT}.1-05:30`),
    words(`${MOMENT} ${MOMENT}+0200 ${MOMENT}+24:00`),
  ),
  row("datetime", { local: true }, [MOMENT], words(`${MOMENT}Z ${MOMENT}+02:00`)),
  row("datetime", { local: true, offset: true }, words(`${MOMENT} ${MOMENT}Z ${MOMENT}+02:00`), [
    `${MOMENT}+`,
  ]),
  row("datetime", { precision: 3 }, [`${MOMENT}.000Z`], words(`${MOMENT}Z ${MOMENT}.0Z`)),
  row(
    "duration",
    undefined,
    words("P1Y2M3DT4H5M6S P1Y PT1H P2W P1Y2D PT1H2S PT0.5S P1Y0,5M"),
    words("P PT P1S P1YT P1Y2W P2D1Y P1.5Y2M PT1.S -P1D p1d"),
  ),
];
