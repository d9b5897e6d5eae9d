import { expect, test } from "bun:test";
import { spawnSync } from "node:child_process";
import { root } from "../support/typescript.ts";

const script = `
  import { Readable, Writable } from "node:stream";
  import { pipeline } from "node:stream/promises";
  import { s } from "okshape";
  import { ndjson, validateStream } from "okshape/live";

  const Row = s.object({ text: s.string() });
  const row = { text: "x".repeat(10_000) };
  for (const [transform, chunk] of [[ndjson, Buffer.from(JSON.stringify(row) + "\\n")], [validateStream, row]]) {
    let [sent, received, lead] = [0, 0, 0];
    const source = Readable.from(function* () { while (sent++ < 2000) yield chunk; }());
    const slow = new Writable({
      objectMode: true,
      write({ ok }, _, done) {
        received += ok;
        lead = Math.max(lead, sent - received);
        setImmediate(done);
      },
    });
    await pipeline(source, transform(Row), slow);
    console.log(received, lead < 100);
  }
`;

const jsonScript = `
  import { pipeline } from "node:stream/promises";
  import { s } from "okshape";
  import { jsonItems, jsonPartial } from "okshape/live";

  async function print(updates) {
    for await (const { data, error, partial, result } of updates) {
      await new Promise(setImmediate);
      console.log(data ?? error?.issues[0].cause ?? partial ?? result.ok);
    }
  }
  await pipeline([Buffer.from("[1,"), "2]"], jsonItems(s.int()), print);
  await pipeline([Buffer.from("[1,"), "2]"], jsonPartial(s.array(s.int())), print);
  await pipeline(["[1,,", ...Array(100).fill("1,")], jsonItems(s.int()), print).catch(({ name }) => console.log(name));
`;

function inNode(source) {
  const { stdout, stderr } = spawnSync("node", ["--input-type=module", "-e", source], {
    cwd: root,
    encoding: "utf8",
  });
  return stderr + stdout;
}

test("both streams work in Node's pipeline, which never runs far ahead of a slow consumer", () => {
  expect(inNode(script)).toBe("2000 true\n2000 true\n");
});

test("so do the streams of one document, whose last Err is read before the pipeline fails", () => {
  expect(inNode(jsonScript)).toBe("1\n2\n[ 1 ]\n[ 1, 2 ]\ntrue\n1\nextra_comma\nParseError\n");
});
