import { resolve } from "node:path";
import type { Outcome } from "../../standalone/index.ts";
import type { Arguments, Command, ExitCode } from "../command.ts";
import { counted } from "../counted.ts";
import { CommandError, fieldOf, UsageError } from "../errors.ts";
import { print, warn } from "../terminal.ts";
import { importModule, MODULE_EXTENSION } from "../user-module.ts";
import { writeAll } from "../write-all.ts";
import { demandOurs, isCurrent, wantedFiles } from "./files.ts";
import { leftOut } from "./left-out.ts";
import { specifierOf } from "./specifier.ts";
import { compileExports, isTraced, runTraced, TRACED } from "./traced.ts";

const MOST_PLACES = 5;

function pathsOf({ positionals, values }: Arguments): { source: string; out: string } {
  const [[source, surplus], out] = [positionals, values.get("out")];
  if (source === undefined) throw new UsageError("Name the module that exports the schemas");
  if (surplus !== undefined) throw new UsageError(`It takes one module, and was also given ${surplus}`);
  if (/\.[cm]?[jt]sx?#[^/\\]*$/.test(source))
    throw new UsageError("It compiles a whole module, so leave out the #");
  if (/\.(json|ya?ml)$/i.test(source))
    throw new UsageError("It takes a module. For a JSON Schema, export fromJSONSchema(document) from one");
  if (out === undefined) throw new UsageError("Name the file to write, as in --out schemas.compiled.js");
  if (!/[^/\\]\.m?js$/.test(out))
    throw new UsageError(`--out must end in .js or .mjs, which ${out} does not`);
  // TypeScript would take schemas.ts for the types of schemas.js.
  const stemOf = (path: string): string => resolve(path).replace(MODULE_EXTENSION, "");
  if (stemOf(source) === stemOf(out)) throw new UsageError("--out needs another name than the module's");
  return { source, out };
}

const listOf = (places: readonly string[]): string =>
  places.slice(0, MOST_PLACES).join(", ") + (places.length > MOST_PLACES ? ", …" : "");

/** What a user should know about a schema that still needs its source module. */
function noteOn({ name, obstacle, borrowedAt }: Outcome, source: string): string | undefined {
  if (obstacle)
    return `${name} is not compiled, as it has ${obstacle}. It is exported from ${source} as it is.`;
  if (borrowedAt.length === 0) return undefined;
  return `${name} takes callbacks from ${source}, at ${listOf(borrowedAt)}. It gains speed and not size.`;
}

async function run(given: Arguments): Promise<ExitCode> {
  const { source, out } = pathsOf(given);
  if (!isTraced()) return runTraced();
  const exports = await importModule(source, TRACED);
  const specifier = specifierOf(source, out);
  const { text, outcomes, losesMessages } = await compileExports(exports, specifier);
  const names = outcomes.map(({ name }) => name);
  const isStranger = (name: string): boolean =>
    !names.includes(name) && typeof fieldOf(exports[name], "_toJSONSchema") === "function";
  const stranger = Object.keys(exports).find(isStranger);
  if (stranger !== undefined)
    throw new CommandError(
      `${stranger} was built by another copy of okshape. Import it as "okshape", and run that copy's command`,
    );
  const others = leftOut(exports, names);
  const aboutOthers = `Left out, as only a schema that is itself an export is compiled: ${listOf(others)}`;
  if (names.length === 0)
    throw new CommandError(others.length > 0 ? aboutOthers : `${source} exports no schema`);
  const notes = outcomes.flatMap((outcome) => noteOn(outcome, source) ?? []);
  // Node reads these characters of an import as a URL does, and bundlers as a path does.
  if (notes.length > 0 && /[%#?]/.test(specifier))
    throw new CommandError(`${out} would import ${specifier}, and an import cannot have %, # or ?`);

  const files = wantedFiles(out, specifier, text, names);
  demandOurs(files);
  const stale = files.filter((file) => !isCurrent(file));
  if (given.switches.has("check")) {
    await print(stale.map(({ path }) => `${path} is not up to date. Run the command without --check.`));
    return stale.length > 0 ? 1 : 0;
  }
  writeAll(new Map(stale.map(({ path, text }) => [path, text])));
  for (const note of notes) await warn(note);
  if (notes.length > 0)
    await warn(`So ${out} imports ${source}, and with it okshape. To keep the others small, move those out.`);
  if (others.length > 0) await warn(aboutOthers);
  if (losesMessages)
    await warn("The messages that were given to configure are not compiled. Pass them to parse.");
  const count = outcomes.filter(({ obstacle }) => !obstacle).length;
  await print([`Compiled ${counted(count, "schema")} into ${out}`]);
  return 0;
}

/** `okshape compile`. */
export const compile: Command = {
  usage: "MODULE --out FILE.js [--check]",
  summary: "Compile a module's schemas ahead of time",
  details: `It runs MODULE, and writes each schema that it exports to an ES module, with a .d.ts beside it.
That module generates no code and needs no okshape, unless a schema has callbacks.`,
  options: {
    out: { value: "FILE.js", help: "The module to write" },
    check: { help: "Write nothing, and exit with 1 if the files are not up to date" },
  },
  run,
};
