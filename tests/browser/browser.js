import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { after, before } from "node:test";
import { chromium } from "playwright-core";
import { serve } from "../../examples/form/server.js";

const QUIET = ["gpu", "quic", "background-networking", "component-update", "sync"].map(
  (name) => `--disable-${name}`,
);

function findChromium() {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    names.map((name) => join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!found) throw new Error("Install Chromium, or set CHROMIUM to its path");
  return found;
}

/** Starts Chromium for one file of tests. Returns a function that opens the example, on a server of its own. */
export function useBrowser() {
  let browser;
  before(async () => {
    browser = await chromium.launch({ executablePath: findChromium(), args: [...QUIET, "--no-first-run"] });
  });
  after(() => browser?.close());

  return async (test, options = {}) => {
    const { server, address } = await serve(0);
    const page = await browser.newPage({ locale: "en-US", ...options });
    const uncaught = [];
    test.after(async () => {
      await page.close();
      server.close().closeAllConnections();
      if (uncaught.length > 0) throw uncaught[0];
    });
    page.setDefaultTimeout(15_000);
    page.on("pageerror", (error) => uncaught.push(error));
    await page.addInitScript(() => {
      window.violations = [];
      document.addEventListener("securitypolicyviolation", (event) =>
        window.violations.push(event.blockedURI),
      );
    });
    await page.goto(address);
    return page;
  };
}

/** Every message that the page shows, by field. */
export const messages = (page) =>
  page.$$eval("[data-error-for]:not(:empty)", (outlets) =>
    Object.fromEntries(outlets.map((outlet) => [outlet.dataset.errorFor, outlet.textContent])),
  );
