/** Text as a string literal that is safe in any file, and within a `<script>` element. */
export const quoted = (text: string): string =>
  JSON.stringify(text).replace(
    /[<\u007f-\u009f\u2028-\u202e\u2066-\u2069\ufeff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** Whether text can stand as a key or an exported name with no quotes. */
export const isIdentifier = (text: string): boolean => /^[A-Za-z_$][\w$]*$/.test(text);

/** A key as it stands in an object literal. Only in brackets does `__proto__` name an own key. */
export const keyText = (key: string): string =>
  key === "__proto__" ? `[${quoted(key)}]` : isIdentifier(key) ? key : quoted(key);

/** Every runtime has these. A schema may hold one, as `s.instanceof(Date)` does, or one of their functions. */
// biome-ignore format: one name to a line would hide the list.
const GLOBALS = [
  "Object", "Array", "Number", "String", "Boolean", "BigInt", "Symbol", "Math", "Date", "RegExp", "Error", "Map", "Set",
  "Promise", "URL", "URLSearchParams", "Blob", "File", "FormData", "ArrayBuffer", "Uint8Array",
];

let builtIns: Map<unknown, string> | undefined;

function findBuiltIns(): Map<unknown, string> {
  const found = new Map<unknown, string>(GLOBALS.map((name) => [Reflect.get(globalThis, name), name]));
  const owners = { Object, Array, Number, Symbol, Date, "Object.prototype": Object.prototype };
  for (const [path, owner] of Object.entries(owners)) {
    for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner)))
      if (/function|symbol/.test(typeof value) && !found.has(value)) found.set(value, `${path}.${key}`);
  }
  return found;
}

/** The source text of a primitive or of a part of the runtime, or undefined for any other value. */
export function literalOf(value: unknown): string | undefined {
  if (typeof value === "string") return quoted(value);
  if (typeof value === "bigint") return `(${value}n)`;
  if (typeof value === "number") return Object.is(value, -0) ? "(-0)" : `(${value})`;
  if (typeof value === "boolean" || value === null || value === undefined) return String(value);
  builtIns ??= findBuiltIns();
  return builtIns.get(value);
}

/** The source text of an object that holds no others, or undefined for any other value. */
export function leafOf(value: object): string | undefined {
  // Each cast is to the class whose prototype the value has.
  switch (Object.getPrototypeOf(value)) {
    case RegExp.prototype:
      return `new RegExp(${quoted((value as RegExp).source)}, ${quoted((value as RegExp).flags)})`;
    case Date.prototype:
      return `new Date(${Number(value)})`;
    case Uint8Array.prototype:
      return `new Uint8Array([${value}])`;
    // The library makes these only to find a time zone's offset.
    case Intl.DateTimeFormat.prototype: {
      const { locale, timeZone, timeZoneName } = (value as Intl.DateTimeFormat).resolvedOptions();
      return `new Intl.DateTimeFormat(${quoted(locale)}, ${JSON.stringify({ timeZone, timeZoneName })})`;
    }
    // The library keeps only caches in these.
    case WeakMap.prototype:
      return "new WeakMap()";
    case WeakSet.prototype:
      return "new WeakSet()";
    default:
      return undefined;
  }
}
