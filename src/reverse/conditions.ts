import { isKind } from "../kinds/classes.ts";
import { eachBranch } from "../kinds/object/derive.ts";
import type { Absence, Side } from "../kinds/protocol.ts";
import { testedFields } from "../kinds/when/tested-fields.ts";
import type { SchemaNode } from "../schema/node.ts";
import { ReaderSchema } from "../wire/reader.ts";
import { dataOf, dataOfParts, type Half } from "./pair.ts";

/** A part of a condition, which is shown the data of a value that may be a pair. */
class DataTest extends ReaderSchema {
  constructor(test: SchemaNode, half: Half) {
    super(test, half, () => [{ type: "unknown" }]);
  }

  override _absence(side: Side): Absence {
    return this.inner._absence(side);
  }
}

/** The test of a `when`, for siblings that are pairs. It still shows which of them it reads. */
export function testingData(test: SchemaNode): SchemaNode {
  if (!testedFields(test)) return new DataTest(test, dataOfParts);
  if (!isKind(test, "object")) return test._mapChildren(testingData);
  return test._mapChildren((field) => eachBranch(field, (branch) => new DataTest(branch, dataOf)));
}
