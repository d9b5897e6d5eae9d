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

test("both streams work in Node's pipeline, which never runs far ahead of a slow consumer", () => {
  const { stdout, stderr } = spawnSync("node", ["--input-type=module", "-e", script], {
    cwd: root,
    encoding: "utf8",
  });
  expect(stderr + stdout).toBe("2000 true\n2000 true\n");
});
