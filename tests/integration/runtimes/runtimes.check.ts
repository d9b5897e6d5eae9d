import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { type TestContext, test } from "node:test";
import { bin, folderWith, nodeOf, openPage, root, run, start } from "../support/programs.ts";

const bun = join(root, "node_modules/.bin/bun");

run(bin("okshape"), ["compile", "runtimes/schemas.js", "--out", ".scratch/compiled.js"]);

function assertPassed(report: object): void {
  assert.notDeepEqual(report, {});
  assert.deepEqual(
    Object.entries(report).filter(([, outcome]) => outcome !== "passed"),
    [],
  );
}

/** Browsers and workers get the package as an app's bundler would deliver it, with unused code shaken out. */
const bundle = (entry: string) => run(bun, ["build", `runtimes/${entry}`, "--target=browser", "--minify"]);

const commands = {
  "Node 20": [nodeOf("node-20")],
  "Node 24": [nodeOf("node")],
  "Node 24 without code generation": [nodeOf("node"), "--disallow-code-generation-from-strings"],
  Bun: [bun],
  Deno: [bin("deno"), "run", "--no-lock", "--node-modules-dir=manual"],
};

for (const [name, [program, ...args]] of Object.entries(commands)) {
  test(name, () => assertPassed(JSON.parse(run(program, [...args, "runtimes/print.js"]))));
}

async function servePage(t: TestContext, script: string, headers: Record<string, string>): Promise<string> {
  const server = createServer(({ url }, response) => {
    const [type, text] =
      url === "/print.js"
        ? ["javascript", script]
        : ["html", '<script type="module" src="/print.js"></script>'];
    response.writeHead(200, { ...headers, "Content-Type": `text/${type}; charset=utf-8` }).end(text);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => server.close());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}

const policies = {
  Chromium: {},
  "Chromium under a strict policy": { "Content-Security-Policy": "script-src 'self'" },
};

for (const [name, headers] of Object.entries(policies)) {
  test(name, async (t) => {
    const page = await openPage(t);
    const logged = page.waitForEvent("console", (message) => message.type() === "log");
    await page.goto(await servePage(t, bundle("print.js"), headers));
    assertPassed(JSON.parse((await logged).text()));
  });
}

test("workerd", async (t) => {
  const folder = folderWith(t, {
    "worker.js": bundle("worker.js"),
    "config.capnp": readFileSync(join(import.meta.dirname, "config.capnp"), "utf8"),
  });
  const listening = await start(t, bin("workerd"), ["serve", join(folder, "config.capnp"), "--control-fd=1"]);
  assertPassed(await (await fetch(`http://127.0.0.1:${JSON.parse(listening).port}/`)).json());
});
