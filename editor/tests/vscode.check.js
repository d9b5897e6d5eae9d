// Installs the .vsix in code-server and uses it through Chromium. Both must be on PATH, or named by CODE_SERVER
// and CHROMIUM. With SCREENSHOT set to a file name, it also saves the picture for the docs.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { after, before, test } from "node:test";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

const FILE = `const Member = Interface({
  role: "admin|user",
  name: "strng(2,50)",
  tags: "slug[](,10)? --> Use at most ten tags",
  zip: "string(/^[0-9]{5}$/)",
  seats: "when role=admin && tags.$contains(team) *? int(1,100) : =1",
  site: "url",
});
`;

const SETTINGS = {
  "telemetry.telemetryLevel": "off",
  "extensions.autoCheckUpdates": false,
  "extensions.autoUpdate": false,
  "extensions.ignoreRecommendations": true,
  "typescript.disableAutomaticTypeAcquisition": true,
  "workbench.enableExperiments": false,
  "chat.disableAIFeatures": true,
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Dark Modern",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "editor.minimap.enabled": false,
  // Every underline is then the extension's own.
  "javascript.validate.enable": false,
};

function program(name, variable) {
  const onPath = process.env.PATH.split(delimiter).map((directory) => join(directory, name));
  return (
    process.env[variable] ?? onPath.find(existsSync) ?? assert.fail(`Put ${name} on PATH, or set ${variable}`)
  );
}

const home = mkdtempSync(join(tmpdir(), "okshape-editor-"));
const [project, data] = [join(home, "project"), join(home, "data")];
const configure = (settings) =>
  writeFileSync(join(project, ".vscode/settings.json"), JSON.stringify(settings));
let server;
let browser;
let page;

async function startServer() {
  const codeServer = program("code-server", "CODE_SERVER");
  const places = [
    "--config",
    join(home, "config.yaml"),
    "--user-data-dir",
    data,
    "--extensions-dir",
    join(home, "extensions"),
  ];
  // conda-forge's launcher runs the first `node` on PATH, and its extension host needs the one installed beside it.
  const PATH = dirname(codeServer) + delimiter + process.env.PATH;
  // An empty gallery keeps it from asking a marketplace about anything.
  const env = { ...process.env, PATH, EXTENSIONS_GALLERY: "{}", XDG_DATA_HOME: home };
  const vsix = fileURLToPath(new URL("../okshape-shorthand.vsix", import.meta.url));
  execFileSync(codeServer, [...places, "--install-extension", vsix], { env });
  const local = ["--bind-addr", "127.0.0.1:0", "--auth", "none", "--disable-proxy"];
  const quiet = ["--disable-telemetry", "--disable-update-check", "--disable-workspace-trust"];
  server = spawn(codeServer, [...places, ...local, ...quiet], {
    env,
    detached: true,
    stdio: ["ignore", "pipe", "inherit"],
  });
  for await (const line of createInterface(server.stdout)) {
    const address = /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec(line)?.[1];
    if (address) return address;
  }
  assert.fail("code-server ended before it listened");
}

before(async () => {
  for (const directory of [join(project, ".vscode"), join(data, "User")])
    mkdirSync(directory, { recursive: true });
  writeFileSync(join(project, "member.js"), FILE);
  writeFileSync(join(data, "User/settings.json"), JSON.stringify(SETTINGS));
  configure({});
  const address = await startServer();
  server.stdout.resume();
  const switches = [
    "disable-gpu",
    "disable-quic",
    "no-first-run",
    "disable-background-networking",
    "disable-component-update",
    "disable-sync",
  ];
  browser = await chromium.launch({
    executablePath: program("chromium", "CHROMIUM"),
    args: switches.map((name) => `--${name}`),
  });
  page = await browser.newPage({ viewport: { width: 1100, height: 380 } });
  page.setDefaultTimeout(60_000);
  await page.route(
    (url) => url.origin !== address,
    (route) => route.abort(),
  );
  await page.goto(`${address}/?folder=${encodeURIComponent(project)}`);
  await page.getByRole("treeitem", { name: "member.js" }).dblclick();
  await line("const Member").click();
  // The first underline shows that the extension has started.
  await underline().waitFor();
});

after(async () => {
  await browser?.close();
  if (server?.exitCode === null) {
    process.kill(-server.pid);
    await once(server, "exit");
  }
  rmSync(home, { recursive: true, force: true, maxRetries: 5 });
});

const line = (text) => page.locator(".view-line", { hasText: text });
const word = (text) => page.locator(".view-line span span").getByText(text, { exact: true });
const underline = () => page.locator(".squiggly-error").first();

async function command(name) {
  await page.keyboard.press("F1");
  await page.locator(".quick-input-box input").fill(`>${name}`);
  await page.locator(".quick-input-list .monaco-list-row", { hasText: name }).first().click();
}

test("a typo is underlined, at its own columns", async () => {
  const [mark, typo] = [await underline().boundingBox(), await word("strng").boundingBox()];
  assert.ok(Math.abs(mark.x - typo.x) < 2 && Math.abs(mark.width - typo.width) < 2);
});

test("types, literals, numbers and keywords each have a colour", async () => {
  const colourOf = (text) =>
    word(text)
      .first()
      .evaluate((element) => getComputedStyle(element).color);
  const colours = await Promise.all(["slug", "user", "50", "when", "$contains"].map(colourOf));
  assert.equal(new Set(colours).size, colours.length);
});

test("a completion is accepted", async () => {
  await line("site:").click();
  for (const key of ["End", "ArrowLeft", "ArrowLeft"]) await page.keyboard.press(key);
  await page.keyboard.type(".");
  const offer = page.locator(".suggest-widget .monaco-list-row", { hasText: "url.https" });
  await offer.waitFor();
  if (process.env.SCREENSHOT) await page.locator(".part.editor").screenshot({ path: process.env.SCREENSHOT });
  await offer.click();
  await line('site: "url.https",').waitFor();
});

test("a jump from a condition lands on its field", async () => {
  await line("seats:").getByText("tags", { exact: true }).click();
  await page.keyboard.press("F12");
  await page.locator(".statusbar").getByText("Ln 4, Col 3").waitFor();
});

test("a hover says what a definition accepts", async () => {
  await word("slug").hover();
  await page.locator(".monaco-hover").getByText("It accepts an array of at most 10 items").waitFor();
  await page.keyboard.press("Escape");
});

test("the setting turns diagnostics off, and the command still validates", async () => {
  configure({ "okshape.enableDiagnostics": false });
  await underline().waitFor({ state: "detached" });
  await command("okshape: Validate Schemas in This File");
  await page.locator(".notifications-toasts").getByText("okshape: 1 mistake in 6 definitions.").waitFor();
  await underline().waitFor();
});

test("a quick fix mends the typo", async () => {
  await word("strng").click();
  await page.keyboard.press("Control+.");
  await page.locator(".action-widget").getByText("Change to string").waitFor();
  await page.keyboard.press("Enter");
  await line('name: "string(2,50)",').waitFor();
});
