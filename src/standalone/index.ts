// Writes schemas as a module that needs neither code generation nor okshape. It holds the code that the emitter writes,
// and a copy of each value and each part of the library that this code can reach. So it states no rule of its own, and a
// later release cannot change it. This folder runs only in the traced build, which library.ts describes.

import en from "../locales/en.ts";
import { settingsFor } from "../parse/settings.ts";
import { isSchema } from "../schema/node.ts";
import type { Library } from "./library.ts";
import { Linker } from "./link.ts";
import { isIdentifier, quoted } from "./literals.ts";
import { Obstacle } from "./places.ts";

/** What became of one exported schema. */
export interface Outcome {
  readonly name: string;
  /** The places at which it takes a callback, or some other value of the user's, from the source module. */
  readonly borrowedAt: readonly string[];
  /** Why it could not be compiled. It is then exported from the source module as it is. */
  readonly obstacle?: string;
}

/** A compiled module, and what its user should be told of it. */
export interface WrittenModule {
  readonly text: string;
  readonly outcomes: readonly Outcome[];
  /** Whether the source module has configured messages of its own, which are left behind. */
  readonly losesMessages: boolean;
}

const exportName = (name: string): string => (isIdentifier(name) ? name : quoted(name));

/** Writes the schemas among a module's exports. `specifier` is how the written module would import that one. */
export function writeModule(
  exports: Readonly<Record<string, unknown>>,
  specifier: string,
  library: Library,
): WrittenModule {
  const { messages } = settingsFor(undefined);
  const losesMessages = Object.values(messages).some((write) => !library.traces.has(write));
  const linker = new Linker(library, losesMessages ? en : messages);
  const imports = new Set<string>();
  const outcomes: Outcome[] = [];
  const statements: (() => string)[] = [];
  for (const [index, name] of Object.keys(exports).sort().entries()) {
    const schema = exports[name];
    if (!isSchema(schema)) continue;
    const [source, local] = [`source${index}`, `compiled${index}`];
    try {
      const { print, borrowedAt } = linker.add(schema, source);
      statements.push(() => `const ${local} = ${print()};\nexport { ${local} as ${exportName(name)} };`);
      outcomes.push({ name, borrowedAt });
      if (borrowedAt.length === 0) continue;
      imports.add('import { inspect } from "okshape/inspect";');
      imports.add(`import { ${exportName(name)} as ${source} } from ${quoted(specifier)};`);
    } catch (error) {
      if (!(error instanceof Obstacle)) throw error;
      statements.push(() => `export { ${exportName(name)} } from ${quoted(specifier)};`);
      outcomes.push({ name, borrowedAt: [], obstacle: error.message });
    }
  }
  const parts = [[...imports].join("\n"), ...linker.print(), ...statements.map((print) => print())];
  return { text: `${parts.filter(Boolean).join("\n\n")}\n`, outcomes, losesMessages };
}
