import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { installed } from "./programs.ts";

const { exports } = JSON.parse(readFileSync(join(installed, "package.json"), "utf8"));
const languages = globSync("??.js", { cwd: join(installed, "dist/locales") }).map((file) => file.slice(0, 2));

/** The installed package's entry points, as in `./wire`, with one for each locale. */
export const subpaths = Object.keys(exports)
  .filter((subpath) => subpath !== "./package.json")
  .flatMap((subpath) =>
    subpath.includes("*") ? languages.map((name) => subpath.replace("*", name)) : subpath,
  );

/** The same, by the names that users import. */
export const specifiers = subpaths.map((subpath) => subpath.replace(".", "okshape"));

/** A module whose export `entries` holds every entry point, by its name. */
export const everyEntry = `${specifiers.map((name, index) => `import * as entry${index} from "${name}";`).join("\n")}
export const entries: Record<string, object> = { ${specifiers.map((name, index) => `"${name}": entry${index}`)} };
`;

/** The names that each entry point exports as an ES module, in order. */
export async function exportedNames(): Promise<Record<string, string[]>> {
  const namesOf = async (specifier: string) => [specifier, Object.keys(await import(specifier)).sort()];
  return Object.fromEntries(await Promise.all(specifiers.map(namesOf)));
}
