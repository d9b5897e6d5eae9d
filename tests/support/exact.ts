/** Whether two types are the same, down to `any`, `readonly` and optional keys. */
export type Same<One, Other> =
  (<T>() => T extends One ? 1 : 2) extends <T>() => T extends Other ? 1 : 2 ? true : false;

/** `exact<Actual, Expected>()` compiles only if the two are the same type. */
export declare function exact<Actual, Expected>(
  ...mismatch: Same<Actual, Expected> extends true ? [] : [never]
): void;
