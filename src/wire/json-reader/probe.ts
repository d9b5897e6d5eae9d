// Looking through a whole text for large numbers costs a tenth of parsing it. A probe is generated from a schema, and
// looks only at the places in the parsed value where the schema would care.

import { type Code, identifier, join, js } from "../../compiler/code.ts";
import type { SchemaNode } from "../../schema/node.ts";
import type { Exceptions } from "./emit.ts";
import { type ArrayOutline, type ObjectOutline, type Outline, outlinesOf } from "./outline.ts";
import { DEEPEST } from "./skip.ts";

/** Whether parsed JSON may have a large number where its digits matter. It says yes wherever it does not look. */
export type Probe = (value: unknown, depth: number) => boolean;

/** Past this many, as where a union's options meet, a look at the text is sooner done. */
const MOST_FIELDS = 16;

/** The source of a schema's `Probe`. */
export function emitProbe(root: SchemaNode, { needsDigits }: Exceptions): Code {
  const outlines = outlinesOf(root).filter(
    ({ schemas, object, array }, index) => index === 0 || object || array || needsDigits(schemas, true),
  );
  const names = new Map(outlines.map((outline, index) => [outline, identifier(index)]));

  const visit = (outline: Outline, part: Code): Code =>
    names.has(outline) ? js`if (${names.get(outline)}(${part}, depth + 1)) return true;` : js``;

  const items = ({ leading, rest }: ArrayOutline): Code => js`
    ${join(
      leading.map((outline, index) => visit(outline, js`value[${index}]`)),
      "\n",
    )}
    for (let at = ${leading.length}; at < value.length; at++) { ${visit(rest, js`value[at]`)} }
    return false;`;

  const entries = ({ fields, rest }: ObjectOutline): Code => {
    const wanted = fields.filter(({ outline }) => names.has(outline));
    if (wanted.length > MOST_FIELDS || (typeof rest === "object" && names.has(rest))) return js``;
    const visits = wanted.map(({ key, outline }) => visit(outline, js`value[${key}]`));
    return js`${join(visits, "\n")} return false;`;
  };

  const functions = outlines.map(
    (outline) => js`function ${names.get(outline)}(value, depth) {
      if (typeof value === "number") return Math.abs(value) > ${Number.MAX_SAFE_INTEGER};
      if (typeof value !== "object" || value === null) return false;
      if (depth > ${DEEPEST}) return true;
      if (Array.isArray(value)) { ${outline.array ? items(outline.array) : js``} }
      else { ${outline.object ? entries(outline.object) : js``} }
      return true;
    }`,
  );
  return js`(() => { ${join(functions, "\n")} return ${identifier(0)}; })()`;
}
