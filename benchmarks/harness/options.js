import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const executables = { node: "../node_modules/node/bin/node", bun: "../../node_modules/.bin/bun" };

const fullEffort = { warmUpMilliseconds: 300, sampleMilliseconds: 10, rounds: 45 };
const quickEffort = { warmUpMilliseconds: 20, sampleMilliseconds: 5, rounds: 3 };

/** Ends the run over a mistake on the command line. */
export function refuse(message) {
  console.error(message);
  process.exit(2);
}

function findRuntime(name) {
  if (!Object.hasOwn(executables, name)) refuse(`Unknown runtime "${name}". Choose node or bun.`);
  const executable = fileURLToPath(new URL(executables[name], import.meta.url));
  if (!existsSync(executable))
    refuse(`${name} is not installed. Run npm ci in the root, then in benchmarks.`);
  const version = execFileSync(executable, ["--version"], { encoding: "utf8" }).trim().replace(/^v/, "");
  return { name, executable, label: `${name === "bun" ? "Bun" : "Node"} ${version}` };
}

function readFlags(args) {
  const options = {
    quick: { type: "boolean" },
    only: { type: "string" },
    libraries: { type: "string" },
    runtime: { type: "string", default: "node" },
    save: { type: "boolean" },
  };
  try {
    return parseArgs({ args, options }).values;
  } catch (error) {
    refuse(`${error.message}\nOptions: --${Object.keys(options).join(", --")}`);
  }
}

export function readOptions(args) {
  const { quick, only, libraries, runtime, save } = readFlags(args);
  return {
    effort: quick ? quickEffort : fullEffort,
    only: only?.split(","),
    libraries: libraries?.split(","),
    runtime: findRuntime(runtime),
    quick,
    save,
  };
}
