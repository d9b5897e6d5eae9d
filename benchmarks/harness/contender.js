import { spawn, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const worker = fileURLToPath(new URL("worker.js", import.meta.url));
const patienceMilliseconds = 60_000;

/**
 * The cores of a shared machine can differ by half in speed, so all contenders run on one, where Linux's taskset
 * can see to that.
 */
function pinToOneCore() {
  const { stdout } = spawnSync("taskset", ["-cp", `${process.pid}`], { encoding: "utf8" });
  const core = /\d+$/.exec(stdout?.trim() ?? "")?.[0];
  return core === undefined ? [] : ["taskset", "-c", core];
}

export const pinning = pinToOneCore();

/** One contender on one workload, in a process of its own, so that no other code shapes its optimisation. */
export class Contender {
  /** Set once it drops out: `{ status: "skipped" | "failed", reason }`. */
  problem;
  #process;
  #answer;

  constructor(name, section, runtime) {
    this.name = name;
    const flags = ["--expose-gc"];
    if (section.forbidsCodeGeneration && !section.mayGenerateCode?.includes(name))
      flags.push("--disallow-code-generation-from-strings");
    const [command, ...options] = [...pinning, runtime.executable, ...flags, worker];
    this.#process = spawn(command, options, { stdio: ["ignore", 2, 2, "ipc"] });
    this.#process.on("message", ({ value, problem }) =>
      problem ? this.#dropOut(problem) : this.#answer(value),
    );
    this.#process.on("error", (error) => this.#fail(error.message));
    this.#process.on("exit", (code, signal) => this.#fail(`its process ended (${signal ?? code})`));
  }

  /** Runs one of the worker's commands. Gives `undefined` once the contender has dropped out. */
  async ask(command, argument) {
    if (this.problem) return undefined;
    const timer = setTimeout(() => this.#fail(`no answer to ${command}`), patienceMilliseconds);
    const answer = await new Promise((resolve) => {
      this.#answer = resolve;
      this.#process.send({ command, argument });
    });
    clearTimeout(timer);
    return answer;
  }

  stop() {
    this.#process.removeAllListeners("exit");
    this.#process.kill();
  }

  #fail(reason) {
    this.#dropOut({ status: "failed", reason });
  }

  #dropOut(problem) {
    this.problem ??= problem;
    this.#answer?.(undefined);
  }
}
