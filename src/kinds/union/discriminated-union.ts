import { demand, ifDefined } from "../../definition-error.ts";
import { quote } from "../../locales/catalogue.ts";
import { isKind } from "../classes.ts";
import type { Kind, SchemaNode } from "../protocol.ts";
import { distinct, planDispatch, tagValuesOf } from "./dispatch.ts";
import { UnionSchema } from "./union.ts";

/** A union of objects that one field tells apart. It throws when built if a tag is missing or repeated. */
export class DiscriminatedUnionSchema<
  Key extends string,
  Options extends readonly SchemaNode[],
> extends UnionSchema<Options> {
  static override readonly _kind: Kind = {
    name: "discriminatedUnion",
    slots: { options: "same" },
  };
  /** The field that tells the options apart. */
  readonly discriminator: Key;

  constructor(discriminator: Key, options: Options) {
    super(options, discriminator);
    this.discriminator = discriminator;
    const byValue = new Map<unknown, SchemaNode[]>();
    let isSettled = true;
    options.forEach((option, index) => {
      // A lazy option may be this very union, or may not exist yet.
      const values = isKind(option, "lazy")
        ? undefined
        : ifDefined(() => tagValuesOf(option, discriminator, "input") ?? []);
      isSettled &&= values !== undefined;
      if (values?.length === 0)
        demand(false, `Option ${index} needs a literal or an enum at ${quote(discriminator)}`);
      for (const value of distinct(values ?? [])) {
        if (!byValue.get(value)?.push(option)) byValue.set(value, [option]);
        // Undefined is the want of a tag, which each option with a default allows. The first match then wins.
        else if (value !== undefined) demand(false, `The tag ${quote(value)} is in two options`);
      }
    });
    if (isSettled) this._cache.plan = planDispatch(options, { key: discriminator, byValue, otherValues: [] });
  }
}
