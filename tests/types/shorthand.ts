import { type Infer, type Input, s } from "../../src/index.ts";
import { type CheckedDefinition, Interface, Make } from "../../src/shorthand/index.ts";
import "../shorthand/table-conditions.ts";
import "../shorthand/table-right.ts";
import "../shorthand/table-wrong.ts";
import { exact } from "../support/exact.ts";

const Order = Interface({
  id: s.bigint(),
  at: "date",
  owner: { name: "string", "seo?": { title: "string?" } },
  lines: [{ qty: "int" }],
  "notes?": ["string"],
  "why\\?": "bool",
  extra: "unknown?",
  version: Make.const("1.0"),
  limits: Make.const({ sizes: [1, 2] }),
  state: Make.union("open", "paid"),
  tier: Make.unionOptional(1, 2),
  rush: "when state=open *? boolean : =false",
});

exact<
  Infer<typeof Order>,
  {
    id: bigint;
    at: Date;
    owner: { name: string; seo?: { title?: string | undefined } | undefined };
    lines: { qty: number }[];
    notes?: string[] | undefined;
    "why?": boolean;
    extra?: unknown;
    version: "1.0";
    limits: { sizes: [1, 2] };
    state: "open" | "paid";
    tier?: 1 | 2 | undefined;
    rush: boolean;
  }
>();
exact<Pick<Input<typeof Order>, "at" | "rush">, { at: Date | string | number; rush?: boolean | undefined }>();

const Derived = Interface({ a: "int?", b: "string", c: { d: "int" } })
  .omit("b")
  .required("a")
  .extend({ e: s.null() });
exact<Infer<typeof Derived>, { a: number; c: { d: number }; e: null }>();
const Draft = Interface({ c: { d: "int" } }).deepPartial();
exact<Infer<typeof Draft>, { c?: { d?: number | undefined } | undefined }>();

// Text that is known only in part, or not at all.
declare const words: string;
declare const most: number;
declare const configured: Record<string, string>;
const Templates = Interface({ a: `email --> ${words}`, b: `string(1,${most})?`, c: words, d: `a|${words}` });
exact<Infer<typeof Templates>, { a: string; b?: string | undefined; c?: unknown; d?: unknown }>();
const Versioned = Interface({ a: `=${most}`, b: "when a=1 *? int", c: "1|2", d: `when c=${most} *? int` });
exact<Infer<typeof Versioned>, { a: number; b?: number | undefined; c: 1 | 2; d?: number | undefined }>();
const Configured = Interface(configured);
exact<Infer<typeof Configured>[string], unknown>();
const Loaded = Interface(JSON.parse("{}"));
exact<Infer<typeof Loaded>["anything"], unknown>();
Interface({} as Record<string, unknown>);

const widened = { name: "string", lines: [{ qty: "int" }] };
Interface(widened);
const shared = { id: "uuid" } as const;
const Spread = Interface({ ...shared, name: "string" });
exact<Infer<typeof Spread>, { id: string; name: string }>();

const closed = <const Fields extends CheckedDefinition<Fields>>(fields: Fields) => Interface(fields).strict();
const Closed = closed({ a: "int" });
exact<Infer<typeof Closed>, { a: number }>();

Interface({
  fine: "int",
  // @ts-expect-error
  typo: "strng",
  nested: {
    // @ts-expect-error: a path starts at the object that holds the field.
    outer: "when fine=1 *? int",
  },
  lines: [
    {
      // @ts-expect-error
      qty: "itn",
    },
  ],
  // @ts-expect-error
  two: ["int", "int"],
  // @ts-expect-error
  none: [],
  // @ts-expect-error
  item: ["when fine=1 *? int"],
  // @ts-expect-error
  bare: 5,
});
// @ts-expect-error
Interface("string");
