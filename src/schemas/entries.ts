import { type Code, js } from "../compiler/code.ts";
import type { Emitter } from "../compiler/emitter.ts";
import type { SchemaNode } from "../core/node.ts";
import { writeField } from "../core/values.ts";

/** Writes a loop over an object's own keys. */
export function emitKeys(emitter: Emitter, input: Code, body: (key: Code) => void): void {
  const keys = emitter.variable(js`Object.keys(${input})`);
  emitter.loop(input, js`${keys}.length`, (index) => body(emitter.variable(js`${keys}[${index}]`)));
}

/** Writes the parsing of one key's value into `output`. */
export function emitEntry(emitter: Emitter, schema: SchemaNode, input: Code, key: Code, output: Code): void {
  const value = emitter.at(key, () => emitter.child(schema, emitter.variable(js`${input}[${key}]`)));
  if (emitter.needsOutput) emitter.line(js`${writeField}(${output}, ${key}, ${value});`);
}
