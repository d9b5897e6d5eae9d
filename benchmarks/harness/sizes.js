import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

export const here = fileURLToPath(new URL("..", import.meta.url));

/** Prints a figure. One that is over its budget fails the run. */
export function report(name, figure, budget) {
  const isOver = figure > budget;
  console.log(`${name}: ${figure}${budget ? ` (budget ${budget})` : ""}${isOver ? " OVER" : ""}`);
  if (isOver) process.exitCode = 1;
}

export const gzipped = ({ outputFiles: [{ contents }] }) => gzipSync(contents, { level: 9 }).length;

export function bundleText(contents) {
  const stdin = { contents, resolveDir: here };
  return buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false, metafile: true });
}
