import { type Code, js } from "../../compiler/code.ts";
import { startsWithDigit, writeField } from "../../values.ts";
import type { Emitter, SchemaNode } from "../protocol.ts";

/** Writes a loop over an object's own keys. Engines read a key's value fastest in this very form. */
export function emitKeys(
  emitter: Emitter,
  input: Code,
  body: (key: Code) => void,
  { source = input, keys = js`Object.keys(${input})` }: { source?: Code; keys?: Code } = {},
): void {
  const key = emitter.name();
  const head = js`for (const ${key} in ${source}) if (${Object.prototype.hasOwnProperty}.call(${source}, ${key}))`;
  emitter.repeat(input, js`${keys}.length`, head, () => body(key));
}

/** Writes the parsing of one key's value into `output`. */
export function emitEntry(emitter: Emitter, schema: SchemaNode, input: Code, key: Code, output: Code): void {
  const value = emitter.at(key, () => emitter.child(schema, emitter.variable(js`${input}[${key}]`)));
  if (emitter.needsOutput) emitter.line(js`${writeField}(${output}, ${key}, ${value});`);
}

/** Past this many keys, V8 fills or copies an object several times faster as a hash table. */
const MOST_COPIED = 128;

/** An empty object for this many keys. One that starts with no prototype starts as a hash table. */
export const objectFor = (size: number): object =>
  size > MOST_COPIED ? Object.setPrototypeOf(Object.create(null), Object.prototype) : {};

/**
 * Writes the parsing of every entry. Copying a whole object is many times faster than adding its keys one
 * by one, so it checks a copy and writes back only the values that changed. Where it cannot, it writes `otherwise`.
 */
export function emitEntries(
  emitter: Emitter,
  input: Code,
  parse: (key: Code, value: Code) => Code,
  otherwise: (keys: Code) => Code,
  needsCopy: boolean = emitter.needsOutput,
): Code {
  if (!needsCopy) {
    emitKeys(emitter, input, (key) => parse(key, emitter.variable(js`${input}[${key}]`)));
    return input;
  }
  const keys = emitter.variable(js`Object.keys(${input})`);
  const checkCopy = (): Code => {
    const output = emitter.variable(js`{ ...${input} }`);
    const each = (key: Code): void => {
      const value = emitter.variable(js`${output}[${key}]`);
      const parsed = parse(key, value);
      emitter.line(js`if (!Object.is(${parsed}, ${value})) ${output}[${key}] = ${parsed};`);
    };
    emitKeys(emitter, input, each, { source: output, keys });
    return output;
  };
  // A copy would take symbol keys along, which no schema has checked, and `writeField` says what indexes cost.
  const isQuickToCopy = js`${keys}.length <= ${MOST_COPIED} && !${startsWithDigit}(${keys}[0] ?? "") && Object.getOwnPropertySymbols(${input}).length === 0`;
  return emitter.choose(isQuickToCopy, checkCopy, () => otherwise(keys));
}
