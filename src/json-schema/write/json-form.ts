import { isBlob, isMap, isSet } from "../../values.ts";

/** The JSON form of a value, or undefined if `isLost` says so of any part. */
function convert(value: unknown, isLost?: (item: unknown, holder: unknown) => boolean): unknown {
  let isWhole = true;
  const text: string | undefined = JSON.stringify(value, function (this: unknown, _key, item: unknown) {
    if (isLost?.(item, this)) isWhole = false;
    if (typeof item === "bigint") return String(item);
    return isSet(item) || isMap(item) ? [...item] : item;
  });
  return text && isWhole ? JSON.parse(text) : undefined;
}

const isNotFinite = (value: unknown): boolean => typeof value === "number" && !Number.isFinite(value);

/**
 * A value as documents describe it: a Date as ISO text, a bigint as digits, a Set as an array and a Map as
 * pairs. Returns undefined for what JSON cannot hold.
 */
export const jsonForm = (value: unknown): unknown => (isNotFinite(value) ? undefined : convert(value));

/** The same, but also undefined if JSON cannot hold some part of the value. */
export const wholeJSONForm = (value: unknown): unknown =>
  convert(value, (item, holder) =>
    item === undefined
      ? Array.isArray(holder)
      : isNotFinite(item) || /symbol|function/.test(typeof item) || isBlob(item),
  );
