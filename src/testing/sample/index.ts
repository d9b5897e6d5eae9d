import { ifDefined } from "../../definition-error.ts";
import { describeLevel } from "../../inspect/inspect.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { copyFields, writeField } from "../../values.ts";

const DEEPEST = 6;
const MOST = 60;

function inputsOf(schema: SchemaNode, depth: number): unknown[] {
  if (depth > DEEPEST) return [];
  const below = (child: SchemaNode): unknown[] => inputsOf(child, depth + 1).slice(0, MOST);
  const described = describeLevel(schema);
  const bounds = described.checks.map(({ args }) => args[0]).filter((bound) => typeof bound === "number");
  switch (described.kind) {
    case "string":
      return ["text", "", ...bounds.map((length) => "a".repeat(Math.min(length, 10_000)))];
    case "number":
      return [1, ...bounds.flatMap((bound) => [bound, bound + 1, bound - 1]), 0, -1, 0.5];
    case "boolean":
      return [true, false];
    case "literal":
      return [described.value];
    case "enum":
      return [...described.values];
    case "array":
      return [[], ...below(described.element).map((item) => [item])];
    case "nullable":
      return [...below(described.inner), null];
    case "optional":
      return [...below(described.inner), undefined];
    case "object": {
      const fields = Object.entries(described.shape).map(([key, field]) => [key, below(field)] as const);
      const plain = Object.fromEntries(fields.map(([key, inputs]) => [key, inputs[0]]));
      const changed = (key: string, input: unknown): unknown => {
        const copy = copyFields(plain);
        writeField(copy, key, input);
        return copy;
      };
      return [plain, ...fields.flatMap(([key, inputs]) => inputs.slice(1).map((one) => changed(key, one)))];
    }
    default: {
      const same = schema._children().filter(({ slot }) => slot === "same");
      return same.length > 0 ? same.flatMap((child) => below(child.schema)) : [null, "text", 1, true, [], {}];
    }
  }
}

/** A finite run of inputs that are likely to be valid, plainest first. They are unchecked, and it never throws. */
export function candidatesOf(schema: SchemaNode, _seed: number): Iterable<unknown> {
  return ifDefined(() => inputsOf(schema, 0)) ?? [];
}
