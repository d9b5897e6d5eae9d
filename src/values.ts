/** An object whose fields have not been checked yet. */
export type Fields = Record<string, unknown>;

/** Whether a value is an object that can have fields: not null, and not an array. */
export function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Whether a value is an object of any sort, an array too. */
export const isComposite = (value: unknown): value is object => typeof value === "object" && value !== null;

/** A value that `literal` and `enum` can hold. */
export type Primitive = string | number | boolean | bigint | null | undefined;

/** Whether a value has no parts. A symbol passes too, and `literal` then refuses it. */
export const isPrimitive = (value: unknown): value is Primitive => Object(value) !== value;

/** The built-in class of a value, such as `"Map"`. Unlike `instanceof`, it holds across realms. */
function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Whether an object keeps its contents in its keys, as a Map or a Date does not. */
export function isRecord(value: unknown): value is Fields {
  return isObject(value) && (Object.getPrototypeOf(value) === Object.prototype || tagOf(value) === "Object");
}

/** Whether an object is bare data of any realm, rather than an instance of a class. */
export function isPlainObject(value: unknown): value is Fields {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A class or a tag can be forged, but a built-in method throws on anything except the real thing. */
function isGenuine(value: object, method: (argument?: unknown) => unknown): boolean {
  try {
    method.call(value);
    return true;
  } catch {
    return false;
  }
}

export const hasTag = (value: unknown, tag: string): value is object =>
  isObject(value) && tagOf(value) === tag;

/** A Date's time, even if it has been given a `getTime` of its own. Anything else has none. */
export function timeOf(value: unknown): number | undefined {
  try {
    return value instanceof Date || hasTag(value, "Date") ? Date.prototype.getTime.call(value) : undefined;
  } catch {
    return undefined;
  }
}

export const isDate = (value: unknown): value is Date => timeOf(value) !== undefined;
export const isSet = (value: unknown): value is Set<unknown> =>
  (value instanceof Set || hasTag(value, "Set")) && isGenuine(value, Set.prototype.has);
export const isMap = (value: unknown): value is Map<unknown, unknown> =>
  (value instanceof Map || hasTag(value, "Map")) && isGenuine(value, Map.prototype.has);
export const isBlob = (value: unknown): value is Blob =>
  typeof Blob === "function" &&
  value instanceof Blob &&
  // It is only ever called with no argument.
  isGenuine(value, Blob.prototype.slice as () => Blob);

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  const mayHaveFields = (typeof value === "object" && value !== null) || typeof value === "function";
  return mayHaveFields && "then" in value && typeof value.then === "function";
}

/** `typeof`, with null and arrays told from objects. */
export function typeOf(value: unknown): string {
  if (typeof value !== "object") return typeof value;
  return value === null ? "null" : Array.isArray(value) ? "array" : "object";
}

/** The name by which an issue calls the type of a value. */
export function typeName(value: unknown): string {
  const type = typeOf(value);
  if (type !== "object") return Number.isNaN(value) ? "nan" : type;
  const tag = tagOf(value);
  // Bun tags a File as a Blob. Its `name` throws on one that is forged.
  if (tag === "Blob" && isBlob(value) && Reflect.get(value, "name") !== undefined) return "file";
  return /^(Date|Map|Set|File|Promise)$/.test(tag) ? tag.toLowerCase() : type;
}

/** A deep copy of arrays, plain objects, dates, bytes, sets and maps. Instances of other classes are shared. */
export function copyOf<Value>(value: Value, copies?: Map<unknown, unknown>): Value;
export function copyOf(value: unknown, seen?: Map<unknown, unknown>): unknown {
  if (typeof value !== "object" || value === null) return value;
  const copies = seen ?? new Map();
  if (copies.has(value)) return copies.get(value);
  const start = <Copy>(copy: Copy): Copy => copies.set(value, copy).get(value);
  if (Array.isArray(value) || isPlainObject(value)) {
    const copy = start(Array.isArray(value) ? [] : {});
    for (const [key, field] of Object.entries(value)) writeField(copy, key, copyOf(field, copies));
    return copy;
  }
  if (isSet(value)) {
    const copy = start(new Set());
    for (const item of value) copy.add(copyOf(item, copies));
    return copy;
  }
  if (isMap(value)) {
    const copy = start(new Map());
    for (const [key, item] of value) copy.set(copyOf(key, copies), copyOf(item, copies));
    return copy;
  }
  if (value instanceof Uint8Array) return Uint8Array.prototype.slice.call(value);
  return isDate(value) ? new Date(value.getTime()) : value;
}

/** It has only what Object.prototype supplies. Bun folds a read of it, and not one of the prototype itself. */
export const EMPTY = {};

export function hasInheritedKeys(): boolean {
  for (const _key in EMPTY) return true;
  return false;
}

/** Whether an object has a field. Its class's getters count; what `Object.prototype` supplies does not. */
export function hasField(object: object, key: string): boolean {
  if (!(key in object)) return false;
  if (Object.hasOwn(object, key) || !(key in Object.prototype)) return true;
  if (key === "constructor") return false;
  let owner: object | null = Object.getPrototypeOf(object);
  while (owner !== null && !Object.hasOwn(owner, key)) owner = Object.getPrototypeOf(owner);
  // The last link of the chain is Object.prototype, of whichever realm made the object.
  return owner !== null && Object.getPrototypeOf(owner) !== null;
}

/** Reads a field, by the rule of `hasField`. */
export function readField(object: Fields, key: string): unknown {
  return key in Object.prototype && !hasField(object, key) ? undefined : object[key];
}

/** Whether a key may be an array index. An object lists such keys before all others. */
export const startsWithDigit = (key: string): boolean => key.charCodeAt(0) <= 57 && key.charCodeAt(0) >= 48;

/** Whether a key needs `writeField`, rather than an assignment. */
export const isAwkwardKey = (key: string): boolean => key in Object.prototype || startsWithDigit(key);

/** Gives a new object an own key, even one such as `__proto__` that assignment would misread. */
export function writeField(object: object, key: string, value: unknown): void {
  // For a lone key "999", V8 makes room for 1,500 items. A key that starts out hidden makes it use a table.
  const isSparse = startsWithDigit(key) && Number(key) > 1 && !(Number(key) - 1 in object);
  if (isSparse) Object.defineProperty(object, key, { enumerable: false, configurable: true });
  if (isSparse || key in Object.prototype) {
    Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
  } else {
    (object as Fields)[key] = value; // Any object takes any key.
  }
}

/** A shallow copy of these keys of an object. */
export function copyFields(source: Fields, keys: readonly string[] = Object.keys(source)): Fields {
  const copy = {};
  for (const key of keys) writeField(copy, key, source[key]);
  return copy;
}

/** An object with the same keys, and other values. */
export function mapFields<Value, Next>(
  fields: Readonly<Record<string, Value>>,
  change: (value: Value, key: string) => Next,
): Record<string, Next> {
  return Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, change(value, key)]));
}

/** Adds a value to the list under a key. */
export function addTo<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}

/** The items of two lists, each once. */
export const unionOf = <Item>(first: readonly Item[], second: readonly Item[]): Item[] => [
  ...new Set([...first, ...second]),
];
