import type { Result } from "../../result.ts";
import type { Brand } from "../../schema/types.ts";

/** An output that is still arriving. Any key may be absent, and nothing has a brand, as no refinement has run. */
export type PartialOutput<Value> = unknown extends Value
  ? Value
  : Value extends string | number | bigint | boolean | Date | Blob | null | undefined
    ? Unbranded<Value>
    : Value extends ReadonlyMap<infer Key, infer Item>
      ? ReadonlyMap<PartialOutput<Key>, PartialOutput<Item>>
      : Value extends ReadonlySet<infer Item>
        ? ReadonlySet<PartialOutput<Item>>
        : Value extends readonly unknown[]
          ? PartialItems<Value>
          : { readonly [Key in keyof Value as Exclude<Key, "__brand">]?: PartialOutput<Value[Key]> };

type Unbranded<Value> =
  Value extends Brand<infer Name> ? (Value extends infer Plain & Brand<Name> ? Plain : Value) : Value;

/** A plain array is spelt out, because mapping over one never ends for a recursive type. */
type PartialItems<Items extends readonly unknown[]> = "0" extends keyof Items
  ? { readonly [Index in keyof Items]?: PartialOutput<Items[Index]> }
  : readonly PartialOutput<Items[number]>[];

/** What `jsonPartial` gives: what can be shown so far, or the Result of the whole answer. */
export type PartialUpdate<Data> =
  | { readonly done: false; readonly partial: PartialOutput<Data>; readonly result?: undefined }
  | { readonly done: true; readonly result: Result<Data>; readonly partial?: undefined };
