import type { PathKey } from "../issues/issue.ts";
import { isBlob, isComposite, isDate, isMap, isPlainObject, isSet } from "../values.ts";
import type { Trail } from "./trail.ts";

/** Two objects are the same data if their labels and all their parts are. */
interface Contents {
  readonly label: string;
  readonly parts: ReadonlyMap<PathKey, unknown>;
}

/** What an instance such as a URL shows of the state that it keeps to itself. */
function textOf(instance: object): string {
  try {
    if (isBlob(instance))
      return JSON.stringify([instance.size, instance.type, Reflect.get(instance, "name")]);
    if (instance instanceof ArrayBuffer) return new Uint8Array(instance).join();
    const toJSON: unknown = Reflect.get(instance, "toJSON");
    return `${instance.constructor?.name} ${typeof toJSON === "function" ? JSON.stringify(instance) : instance}`;
  } catch {
    return "";
  }
}

/** A key that holds undefined counts as absent, and the order of keys does not count. */
function contentsOf(value: object): Contents {
  if (isDate(value)) return { label: `date ${value.getTime()}`, parts: new Map() };
  if (isSet(value) || isMap(value))
    return { label: `${isSet(value) ? "set" : "map"} ${value.size}`, parts: new Map([...value].entries()) };
  const entries = Object.entries(value).filter(([, part]) => part !== undefined);
  if (Array.isArray(value))
    return {
      label: `array ${value.length}`,
      parts: new Map(entries.map(([key, item]) => [Number(key), item])),
    };
  return { label: isPlainObject(value) ? "object" : `instance ${textOf(value)}`, parts: new Map(entries) };
}

/** JSON and text have one zero. */
const isIdentical = (one: unknown, other: unknown): boolean => one === other || Object.is(one, other);

/** The places where two values are not the same data, in order. It loops, and visits each two objects once. */
export function* differences(data: unknown, readBack: unknown): Generator<Trail> {
  const visited = new Map<object, Set<object>>();
  const stack: [unknown, unknown, Trail][] = [[data, readBack, undefined]];
  for (let top = stack.pop(); top; top = stack.pop()) {
    const [one, other, before] = top;
    if (isIdentical(one, other)) continue;
    if (!isComposite(one) || !isComposite(other)) {
      yield before;
      continue;
    }
    const partners = visited.get(one) ?? new Set();
    if (partners.has(other)) continue;
    visited.set(one, partners.add(other));
    const [left, right] = [contentsOf(one), contentsOf(other)];
    if (left.label !== right.label) {
      yield before;
      continue;
    }
    const added = [...right.parts.keys()].filter((key) => !left.parts.has(key));
    for (const key of [...left.parts.keys(), ...added].reverse()) {
      const [part, counterpart] = [left.parts.get(key), right.parts.get(key)];
      if (!isIdentical(part, counterpart)) stack.push([part, counterpart, { key, before }]);
    }
  }
}

/** What lies deeper than this, and has no number yet, is known by its identity. */
const DEEPEST_NUMBERED = 100;

/** Numbers for values. Two that have one number are the same data. Each object is read once. */
export class Fingerprints {
  private readonly byValue = new Map<unknown, number>();
  private readonly byContents = new Map<string, number>();

  of(value: unknown, depth = 0): number {
    const known = this.byValue.get(value);
    if (known !== undefined) return known;
    // A cycle finds this number.
    const fresh = this.byValue.size;
    this.byValue.set(value, fresh);
    if (!isComposite(value) || depth > DEEPEST_NUMBERED) return fresh;
    const { label, parts } = contentsOf(value);
    const numbered = Array.from(parts, ([key, part]) => `${this.of(key)}:${this.of(part, depth + 1)}`);
    const contents = `${numbered.sort()} ${label}`;
    const number = this.byContents.get(contents) ?? fresh;
    this.byContents.set(contents, number);
    this.byValue.set(value, number);
    return number;
  }
}
