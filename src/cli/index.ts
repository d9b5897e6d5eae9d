#!/usr/bin/env node
import "../kinds/chain.ts";
import process from "node:process";
import { main } from "./main.ts";
import { flushed, stopWhenOutputFails } from "./terminal.ts";

stopWhenOutputFails();
const exitCode = await main(process.argv.slice(2));
await flushed();
// A user's module may have left a timer or a connection open.
process.exit(exitCode);
