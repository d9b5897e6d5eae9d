#!/usr/bin/env node
import "../kinds/chain.ts";
import process from "node:process";
import { reasonOf } from "./errors.ts";
import { main } from "./main.ts";
import { exit, flushed, refuseExit, stop } from "./terminal.ts";

// `print` deals with a write that fails. Without a listener, the failure would also be thrown.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
// A user's code may fail outside any call of ours. The runtime's own exit code would then mean "found something".
process.on("uncaughtException", (error) => stop(`Uncaught error: ${reasonOf(error)}`));
process.on("unhandledRejection", (error) => stop(`Uncaught error: ${reasonOf(error)}`));
process.on("beforeExit", () => stop("A promise of the module, or of a rule, never settled"));
process.on("exit", refuseExit);

// With an `await` at the top level, Bun would wait for ever for such a promise.
void main(process.argv.slice(2)).then(async (exitCode) => {
  await flushed();
  // A user's module may have left a timer or a connection open.
  exit(exitCode);
});
