#!/usr/bin/env node
import "../kinds/chain.ts";
import process from "node:process";
import { fieldOf, reasonOf } from "./errors.ts";
import { main } from "./main.ts";
import { flushed, warn } from "./terminal.ts";

function stop(reason: string): never {
  void warn(`okshape: ${reason}`);
  process.exit(2);
}

process.stderr.on("error", () => {});
process.stdout.on("error", (error) => {
  // A reader that has seen enough, as `head` has, needs no message.
  if (fieldOf(error, "code") === "EPIPE") process.exit(1);
  stop(`Cannot write the output: ${reasonOf(error)}`);
});
// A user's code may fail outside any call of ours. The runtime's own exit code would then mean "found something".
process.on("uncaughtException", (error) => stop(`Uncaught error: ${reasonOf(error)}`));
process.on("unhandledRejection", (error) => stop(`Uncaught error: ${reasonOf(error)}`));
process.on("beforeExit", () => stop("A promise of the module, or of a rule, never settled"));

// With an `await` at the top level, Bun would wait for ever for such a promise.
void main(process.argv.slice(2)).then(async (exitCode) => {
  await flushed();
  // A user's module may have left a timer or a connection open.
  process.exit(exitCode);
});
