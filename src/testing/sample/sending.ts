import type { WireFormat } from "../../inspect/description.ts";
import { FAILED, ParseContext } from "../../parse/context.ts";
import { asItArrives } from "../../reverse/json.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { isPlainObject } from "../../values.ts";
import { type Option, optionsOf } from "./options.ts";

/** Gives an input as it would arrive, or `FAILED` if it cannot be sent. */
type Send = (input: unknown) => unknown;

const only =
  (isInForm: (input: unknown) => boolean): Send =>
  (input) =>
    isInForm(input) ? input : FAILED;

function sendJSON(input: unknown): unknown {
  try {
    return input === undefined ? FAILED : asItArrives(input, new ParseContext());
  } catch {
    // It is past one of the limits of a parse.
    return FAILED;
  }
}

const isText = (input: unknown): boolean => typeof input === "string";

const SENDERS: Record<WireFormat, Send> = {
  json: sendJSON,
  llm: sendJSON,
  jsonText: only(isText),
  query: only((input) => input instanceof URLSearchParams),
  form: only((input) => input instanceof FormData),
  env: only((input) => isPlainObject(input) && Object.values(input).every(isText)),
};

/** The wires that read a schema's whole input. There are none if one of its options, other than null, has no wire. */
function wiresOf(schema: SchemaNode, known: Map<SchemaNode, WireFormat[]>): WireFormat[] {
  const before = known.get(schema);
  if (before) return before;
  // A recursive schema may come back to itself.
  known.set(schema, []);
  const wiresIn = ({ conversion, passes }: Option): WireFormat[] =>
    conversion?.wire ? [conversion.wire] : passes.flatMap((one) => wiresOf(one, known));
  const byOption = (optionsOf(schema) ?? []).filter(({ rank }) => rank === "usual").map(wiresIn);
  const wires = byOption.every(({ length }) => length > 0) ? [...new Set(byOption.flat())] : [];
  known.set(schema, wires);
  return wires;
}

/** How a schema's inputs reach it. A wire's must be in the form that `encode` writes, and any other's may be anything. */
export function senderOf(schema: SchemaNode): Send {
  const wires = wiresOf(schema, new Map());
  if (wires.length === 0) return (input) => input;
  return (input) => {
    for (const wire of wires) {
      const sent = SENDERS[wire](input);
      if (sent !== FAILED) return sent;
    }
    return FAILED;
  };
}
