// Each leaf is the source of a schema, with values that it accepts or very nearly does.

const TEXTS = ["", "a", "ab", " ab ", "ABC", "abc1", "🌵🌵", "a\nb", "sku-4", "SKU-4", "12", "é"];
const NUMBERS = [0, 1, -1, 2, 3, 10, 0.5, 1.5, -2.25, 1e21];
const DAY = new Date("2024-02-29T12:00:00Z");

const each = (base, chains, values) => chains.map((chain) => [base + chain, values]);

export const LEAVES = [
  ...each(
    "s.string()",
    ["", "", ".min(2)", ".max(2)", ".length(2)", ".min(1).min(3).max(4)", ".trim()"],
    TEXTS,
  ),
  ...each(
    "s.string()",
    [".trim().min(2)", ".min(3).trim()", ".toUpperCase()", ".uppercase()", ".lowercase()"],
    TEXTS,
  ),
  ...each(
    "s.string()",
    [".startsWith('a').endsWith('b')", ".includes('b', 'needs b')", ".regex(/^[a-c]+$/g)"],
    TEXTS,
  ),
  ...each(
    "s.string()",
    [".regex(/^sku-\\d$/i)", ".regex(/^..$/)", ".regex(/^b$/m)", ".regex(/a.b/su)", ".regex(/b/y)"],
    TEXTS,
  ),
  ...each(
    "s.number()",
    ["", "", ".int()", ".min(1).max(3)", ".gt(0).min(0)", ".lt(2).max(1)", ".finite()"],
    NUMBERS,
  ),
  ...each(
    "s.number()",
    [".multipleOf(2)", ".multipleOf(0.5).multipleOf(0.25)", ".port()", ".safe()"],
    [0, 1, 2, 0.5, 0.75],
  ),
  ...each("s.bigint()", ["", ".min(1n)", ".multipleOf(2n)", ".fromString()"], [0n, 1n, -4n]),
  ...each("s.date()", ["", ".min(new Date(5))"], [DAY, new Date(0)]),
  ["s.email()", ["a@b.co", "a@b"]],
  ["s.uuid()", ["123e4567-e89b-12d3-a456-426614174000", "123"]],
  ["s.url()", ["https://a.example/b", "https:/a"]],
  ["s.ip().max(8)", ["1.2.3.4", "::1", "10.20.30.40"]],
  ["s.iso.date()", ["2024-02-29", "2023-02-29"]],
  ["s.iso.datetime()", ["2024-02-29T12:00:00Z", "2024-02-29T12:00:00+01:00"]],
  ["s.uri({ protocols: ['mailto', 'file'] })", ["mailto:a@b.co", "file:///a", "https://a.example", "a b"]],
  ["s.cuid2()", ["tz4a98xxat96iws9zmbrgj3a", "a", "1a"]],
  ["s.iso.time({ optionalSeconds: true })", ["09:30", "09:30:15", "09"]],
  ["s.templateLiteral(['id-', s.int()])", ["id-1", "id--20", "id-1.5", "id-"]],
  [
    "s.templateLiteral([s.string().max(2), '.', s.enum(['a', 'b']).optional()])",
    [".", "ab.a", "..b", "abc."],
  ],
  ["s.templateLiteral([s.number().max(9), s.string()])", ["1px", "10", "1.5.", "px"]],
  ["s.standard(foreign(spy((value) => value !== 1 && value !== undefined)))", [1, 2, "a"]],
  ["s.boolean()", [true, false]],
  ["s.null()", [null]],
  ["s.undefined()", [undefined]],
  ["s.void()", [undefined]],
  ["s.nan()", [Number.NaN]],
  ["s.symbol()", [Symbol.iterator]],
  ["s.never()", [1]],
  ["s.invalid('no')", [1]],
  ["s.unknown()", [1, "a", { a: 1 }]],
  ["s.any()", [null, [1]]],
  ["s.json()", [1, { a: [null, "b"] }]],
  ["s.literal('a')", ["a"]],
  ["s.literal(1)", [1]],
  ["s.literal(true)", [true]],
  ["s.literal(null)", [null]],
  ["s.literal(2n)", [2n]],
  ["s.enum(['a', 'ab'])", ["a", "ab"]],
  ["s.enum(['a', 1, null])", ["a", 1, null]],
  ["s.enum([...'abcdefghijklmnopqrst'])", ["a", "t"]],
  ["s.coerce.number().min(1)", ["12", 1, " "]],
  ["s.coerce.number().int()", ["12", 1, 1.5]],
  ["s.coerce.boolean()", ["off", 1, true]],
  ["s.coerce.string()", ["a", 1, DAY]],
  ["s.coerce.date()", ["2024-02-29", 5]],
  ["s.coerce.bigint()", ["12", 5]],
  [
    "s.codec(s.int().min(0).max(9), s.date(), { decode: spy((ms) => new Date(ms)), encode: spy((date) => date.getTime()) })",
    [0, 5, 10],
  ],
  [
    "s.codec(s.string(), s.array(s.string()).max(2), { decode: spy((text) => text.split('b')), encode: spy((parts) => parts.join('b')) })",
    [...TEXTS, "bbb"],
  ],
  ["s.instanceof(Date)", [DAY]],
  ["s.file().maxSize(2)", [new File(["ab"], "a"), new File(["abc"], "b")]],
  ["s.custom(spy((value) => value !== 1))", [1, 2]],
  ["s.pattern(spy((value) => (typeof value === 'string' ? s.string().min(2) : s.invalid('text'))))", TEXTS],
];

export const STRAYS = [
  undefined,
  null,
  true,
  "a",
  "",
  1,
  2.5,
  Number.NaN,
  Number.POSITIVE_INFINITY,
  [],
  {},
  [1],
  { a: "a" },
  1n,
  DAY,
];
