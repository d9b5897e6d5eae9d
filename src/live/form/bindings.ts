import { addTo } from "../../values.ts";
import type { Entry } from "../../wire/names.ts";
import { pathOfName } from "../paths.ts";
import { isSame } from "../snapshot.ts";
import { type Control, controlsOf, controlsOfForm, entriesOfForm, isDisabled, valuesOf } from "./controls.ts";

/** What each control of a page held at one moment, under its dotted path. */
export type Sight = ReadonlyMap<
  Control,
  { readonly path: string; readonly values: readonly unknown[]; readonly isDisabled: boolean }
>;

const contentsOf = (sight: Sight): unknown[] =>
  [...sight].flatMap(([control, { path, values }]) => [control, path, ...values]);

const locksOf = (sight: Sight): boolean[] => [...sight.values()].map(({ isDisabled }) => isDisabled);

/** Whether the same controls hold the same values, disabled or not. */
export const holdsTheSame = (one: Sight, other: Sight): boolean => isSame(contentsOf(one), contentsOf(other));

export const isSameSight = (one: Sight, other: Sight): boolean =>
  holdsTheSame(one, other) && isSame(locksOf(one), locksOf(other));

/** The parts of a page from which fields are read. It keeps no control and no value: each call looks afresh. */
export class Bindings {
  /** The elements that were bound one by one, each with its field's name. */
  private readonly fields: Map<Control, string> = new Map();
  /** The forms whose every named control is read. */
  readonly forms: Set<HTMLFormElement> = new Set();
  /** A control that has left the page is absent. One that was never on it may be part of a page in the making. */
  private readonly wasOnPage = new WeakSet<Control>();
  /** A container whose last control has gone must not be read as text. */
  private readonly containers = new WeakSet<Control>();

  get isEmpty(): boolean {
    return this.fields.size + this.forms.size === 0;
  }

  /** Binds an element to a field, and returns the controls that it stands for. */
  add(name: string, element: Control): Control[] {
    this.fields.set(element, name);
    return this.controlsFor(element);
  }

  /** Every control, with its dotted path. */
  controls(): Map<Control, string> {
    const named = [...this.forms].flatMap(controlsOfForm);
    const names = [
      ...named.map((control) => [control, control.getAttribute("name")] as const),
      ...this.boundControls(),
    ];
    return new Map(names.map(([control, name]) => [control, pathOfName(name ?? "")]));
  }

  look(): Sight {
    const controls = [...this.controls()];
    return new Map(
      controls.map(([control, path]) => [
        control,
        { path, values: valuesOf(control), isDisabled: isDisabled(control) },
      ]),
    );
  }

  /** What the controls hold. It is a record, as a `FormData` would turn a custom element's value into text. */
  read(ofButton: readonly Entry[]): Record<string, unknown> {
    const bound = new Set(this.fields.values());
    const entries = [...[...this.forms].flatMap(entriesOfForm), ...ofButton].filter(
      ([name]) => !bound.has(name),
    );
    for (const [control, name] of this.boundControls()) {
      if (!isDisabled(control)) for (const value of valuesOf(control)) entries.push([name, value]);
    }
    const values = new Map<string, unknown[]>();
    for (const [name, value] of entries) {
      addTo(values, name, value);
    }
    return Object.fromEntries(
      [...values].map(([name, sent]) => [name, sent.length > 1 ? sent.flat() : sent[0]]),
    );
  }

  /** The controls that the bound elements stand for now, each with its field's name. */
  private boundControls(): Map<Control, string> {
    return new Map(
      [...this.fields].flatMap(([element, name]) =>
        this.controlsFor(element).map((control) => [control, name] as const),
      ),
    );
  }

  private controlsFor(element: Control): Control[] {
    const controls = controlsOf(element);
    if (!controls.includes(element)) this.containers.add(element);
    for (const control of controls) if (control.isConnected) this.wasOnPage.add(control);
    return controls.filter(
      (control) => (control.isConnected || !this.wasOnPage.has(control)) && !this.containers.has(control),
    );
  }
}
