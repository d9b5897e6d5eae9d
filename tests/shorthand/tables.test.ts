import { describe, expect, test } from "bun:test";
import Ajv from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { SchemaDefinitionError } from "../../src/index.ts";
import { Interface } from "../../src/shorthand/index.ts";
import { TYPE_NAMES } from "../../src/shorthand/syntax/names.ts";
import { behaves, everyWay } from "../support/behaves.ts";
import { siblings } from "./rows.ts";
import { conditionRows } from "./table-conditions.ts";
import { rightRows } from "./table-right.ts";
import { wrongRows } from "./table-wrong.ts";

const holding = (field) => Interface({ ...siblings, field });

describe("a right definition", () => {
  for (const { text, accepts, refuses } of rightRows) {
    test(text, async () => {
      const schema = holding(text);
      await behaves(schema, { accepts: accepts.map((field) => ({ field })) });
      for (const field of refuses) {
        const result = await everyWay(schema, { field });
        expect(result.error?.issues[0].path[0]).toBe("field");
      }
    });
  }

  test("exports as JSON Schema that Ajv agrees with, unless it reports a loss", () => {
    const ajv = addFormats(new Ajv2020({ strict: false }));
    let compared = 0;
    for (const { text, accepts, refuses } of rightRows) {
      const [schema, losses] = [holding(text), []];
      const validate = ajv.compile(schema.toJSONSchema({ onLoss: (loss) => losses.push(loss) }));
      if (losses.length > 0) continue;
      for (const field of [...accepts, ...refuses].filter((value) => typeof value !== "bigint")) {
        const input = JSON.parse(JSON.stringify({ field }));
        expect([text, input, validate(input)]).toEqual([text, input, schema.is(input)]);
        compared++;
      }
    }
    expect(compared).toBeGreaterThan(300);
  });

  test("exists for every type name", () => {
    expect(rightRows.map(({ text }) => text)).toEqual(expect.arrayContaining(TYPE_NAMES));
  });
});

describe("a wrong definition", () => {
  for (const { text, column, reason } of wrongRows) {
    test(JSON.stringify(text), () => {
      const build = () => holding(text);
      expect(build).toThrow(SchemaDefinitionError);
      expect(build).toThrow(`Field "field", column ${column}: `);
      expect(build).toThrow(reason);
    });
  }
});

describe("a condition", () => {
  const validators = {
    "draft-2020-12": new Ajv2020({ strict: false, ownProperties: true }),
    "draft-07": new Ajv({ strict: false, ownProperties: true }),
  };

  for (const { text, holds, fails } of conditionRows) {
    const cases = [...holds.map((input) => [input, "yes"]), ...fails.map((input) => [input, "no"])];
    const build = () => holding(`when ${text} *? =yes : =no`);

    test(`${text} picks its branch`, () =>
      behaves(build(), { gives: cases.map(([input, field]) => [input, { ...input, field }]) }));

    test(`${text} exports as an if that Ajv agrees with`, () => {
      for (const [target, ajv] of Object.entries(validators)) {
        const json = build().toJSONSchema({ target, onLoss: "throw" });
        expect(Object.keys(json.allOf[0])).toEqual(["if", "then", "else"]);
        const validate = ajv.compile(json);
        for (const [input, branch] of cases) {
          expect(["yes", "no"].filter((field) => validate({ ...input, field }))).toEqual([branch]);
        }
      }
    });
  }
});
