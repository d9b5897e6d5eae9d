import type { PathKey } from "../../issues/issue.ts";
import { type Fields, writeField } from "../../values.ts";
import { type Copier, copierFor } from "./copiers.ts";
import { type Expectation, type Form, HIDDEN } from "./expectation.ts";

/** What it costs to copy one entry of anything but an array, where an array's item costs 1. */
const ENTRY_COST = 16;

/** What a finished value shows. That is a scalar as JSON spells it, a `Container`, or `HIDDEN` for one that was skipped. */
export function show(value: unknown, expected: Expectation | undefined): unknown {
  if (!expected || value === HIDDEN) return HIDDEN;
  return value instanceof Container ? value.showAs(expected) : expected.show(value);
}

const isPair = (item: unknown): item is [unknown, unknown] => Array.isArray(item) && item.length === 2;

/** An object or an array of the document, with what is shown of its finished entries. */
export class Container {
  /** The entries as they came. A union's tag may come after them, and change what they show. */
  private readonly keys: PathKey[] = [];
  private readonly values: unknown[] = [];
  /** The forms that the entries so far have not ruled out. */
  private forms: Form[] = [];
  private shown: unknown[] | Fields = [];
  private finished: unknown = undefined;
  /** The key that the last snapshot wrote. It is an own key by now, so a plain assignment is safe, and faster. */
  private openKey: PathKey | undefined = undefined;
  /** Looked for once an entry has stayed open for a second snapshot. False if there is none. */
  private copier: Copier | false | undefined = undefined;
  private hasInheritedName = false;

  constructor(
    private readonly isObject: boolean,
    private expected: Expectation,
  ) {
    this.restart(this.formsOf(expected));
  }

  get isShown(): boolean {
    return this.forms.length > 0;
  }

  get length(): number {
    return this.values.length;
  }

  /** About how much work a `snapshot` is. */
  get cost(): number {
    const gives = this.forms[0]?.gives;
    return ENTRY_COST + this.length * (gives === "array" || gives === "tuple" ? 1 : ENTRY_COST);
  }

  /** What the entry under a key may show. */
  expectedAt(key: PathKey): Expectation | undefined {
    // An item that is left out of a tuple would move the later ones.
    if (this.forms[0]?.gives === "tuple" && this.shown.length !== key) return undefined;
    let either: Expectation | undefined;
    for (const form of this.forms) {
      const expected = form.at(key);
      if (expected) either = either ? either.or(expected) : expected;
    }
    return either;
  }

  /** Adds a finished entry. Returns whether that changes the view, in which the entry was `open` until now. */
  add(key: PathKey, value: unknown, open: unknown): boolean {
    const isNarrowed = this.narrow(key, value);
    this.keys.push(key);
    this.values.push(value);
    const isRepeat = this.isObject && Object.hasOwn(this.shown, key);
    const output = this.showEntry(key, value);
    // A container was shown as it grew.
    if (value instanceof Container) return isNarrowed;
    return isNarrowed || output !== open || (isRepeat && output === HIDDEN);
  }

  /** A copy of what is shown so far, with the entry that is still open unless that is `HIDDEN`. */
  snapshot(key: PathKey, open: unknown): unknown {
    const { shown } = this;
    if (!Array.isArray(shown)) return this.copyFields(shown, key, open);
    if (open === HIDDEN) return this.collect(shown.slice());
    shown.push(open);
    const copy = shown.slice();
    shown.pop();
    return this.collect(copy);
  }

  /** What it shows once it is closed. That is the same object each time, for as long as the same is expected of it. */
  showAs(expected: Expectation): unknown {
    if (expected !== this.expected) {
      this.expected = expected;
      const all = this.formsOf(expected);
      this.restart(this.keys.reduce((forms, key, index) => fitting(forms, key, this.values[index]), all));
    }
    if (!this.isShown) return HIDDEN;
    this.finished ??= Array.isArray(this.shown) ? this.collect(this.shown) : this.shown;
    return this.finished;
  }

  private copyFields(shown: Fields, key: PathKey, open: unknown): Fields {
    if (open !== HIDDEN && key === this.openKey) {
      this.copier ??= this.findCopier(shown, `${key}`) ?? false;
      if (this.copier) return this.copier(shown, open);
      shown[key] = open;
    } else if (open !== HIDDEN) {
      // Adding a key to each copy would be slow. `add` replaces or removes this one.
      this.write(shown, `${key}`, open);
      this.openKey = key;
      this.copier = undefined;
    }
    // `Object.assign` is the faster, but it would call the setter of `__proto__`.
    return this.hasInheritedName ? { ...shown } : Object.assign({}, shown);
  }

  private findCopier(shown: Fields, key: string): Copier | undefined {
    const [form] = this.forms;
    return form && !this.hasInheritedName ? copierFor(form, Object.keys(shown), key) : undefined;
  }

  private formsOf({ forms }: Expectation): Form[] {
    return forms.filter(({ gives }) => (gives === "object") === this.isObject);
  }

  private narrow(key: PathKey, value: unknown): boolean {
    const forms = fitting(this.forms, key, value);
    if (forms === this.forms) return false;
    this.restart(forms);
    return true;
  }

  /** Shows the entries afresh. Forms are only ever ruled out, so the schema bounds how often this happens. */
  private restart(forms: Form[]): void {
    this.forms = forms;
    this.shown = this.isObject ? {} : [];
    this.finished = undefined;
    this.openKey = undefined;
    for (const [index, key] of this.keys.entries()) this.showEntry(key, this.values[index]);
  }

  private showEntry(key: PathKey, value: unknown): unknown {
    const { shown } = this;
    this.openKey = undefined;
    const output = show(value, this.expectedAt(key));
    if (Array.isArray(shown)) {
      if (output !== HIDDEN) shown.push(output);
    } else if (output !== HIDDEN) this.write(shown, `${key}`, output);
    // Of a repeated key, the last value counts.
    else delete shown[key];
    return output;
  }

  private write(shown: Fields, key: string, value: unknown): void {
    this.hasInheritedName ||= key in Object.prototype;
    writeField(shown, key, value);
  }

  private collect(items: unknown[]): unknown {
    const gives = this.forms[0]?.gives;
    if (gives === "set") return new Set(items);
    return gives === "map" ? new Map(items.filter(isPair)) : items;
  }
}

/** The forms that do not refuse an entry, as a tag refuses all options but one. If all refuse it, none is ruled out. */
function fitting(forms: Form[], key: PathKey, value: unknown): Form[] {
  // In a model's answer, null may stand for any absent key.
  if (forms.length < 2 || value === null || value === HIDDEN || value instanceof Container) return forms;
  const left = forms.filter((form) => {
    const expected = form.at(key);
    return !expected || expected.isUndecided || expected.show(value) !== HIDDEN;
  });
  return left.length === 0 || left.length === forms.length ? forms : left;
}
