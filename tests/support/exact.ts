/** Whether two types are the same, down to `any`, `readonly` and optional keys. */
export type Same<One, Other> =
  (<T>() => T extends One ? 1 : 2) extends <T>() => T extends Other ? 1 : 2 ? true : false;

/** `exact<Actual, Expected>()` compiles only if the two are the same type. */
export declare function exact<Actual, Expected>(
  ...mismatch: Same<Actual, Expected> extends true ? [] : [never]
): void;

/** `sides(schema).are<Output, Input>()` compiles only if those are exactly the schema's types. */
export declare function sides<Of extends { _output: unknown; _input: unknown }>(
  schema: Of,
): {
  are<Out, In = Out>(
    ...mismatch: [Same<Of["_output"], Out>, Same<Of["_input"], In>] extends [true, true] ? [] : [never]
  ): void;
};
