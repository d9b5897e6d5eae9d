import { FieldSet } from "../field-set.ts";
import type { FieldErrors } from "../result.ts";
import { type Control, inPageOrder, memberOf, takesFocus } from "./controls.ts";
import { findOutlets } from "./outlets.ts";

/** All that there is to show. */
interface View {
  readonly controls: ReadonlyMap<Control, string>;
  readonly forms: readonly HTMLFormElement[];
  readonly errors: FieldErrors;
  /** Those of the errors that are not the schema's. */
  readonly outsideErrors: FieldErrors;
  readonly isPending: (path: string) => boolean;
}

/** The messages of each of some paths, one a line. A message goes to the nearest one that holds its field. */
function share(errors: FieldErrors, fields: FieldSet): Map<string | undefined, string> {
  const shares = new Map<string | undefined, Set<string>>();
  for (const [field, messages] of Object.entries(errors)) {
    const path = fields.nearest(field);
    const texts = shares.get(path) ?? new Set();
    for (const message of messages) texts.add(message);
    shares.set(path, texts);
  }
  return new Map([...shares].map(([path, texts]) => [path, [...texts].join("\n")]));
}

function setFlag(element: Element, attribute: string, isSet: boolean): void {
  if (isSet) element.setAttribute(attribute, "true");
  else element.removeAttribute(attribute);
}

function mark(control: Control, message: string | undefined, isPending: boolean): void {
  control.setCustomValidity?.(message ?? "");
  setFlag(control, "aria-invalid", message !== undefined);
  setFlag(control, "aria-busy", isPending);
}

function write(outlet: Element, text: string): void {
  // A screen reader reads a live region out whenever it is written to.
  if (outlet.textContent !== text) outlet.textContent = text;
}

const descriptionsOf = (control: Element): string[] =>
  control.getAttribute("aria-describedby")?.match(/\S+/g) ?? [];

function setDescriptions(control: Element, ids: readonly string[]): void {
  if (ids.length > 0) control.setAttribute("aria-describedby", ids.join(" "));
  else control.removeAttribute("aria-describedby");
}

/** Opens each `details` around a control, and says if one was closed. */
function unfold(control: Element): boolean {
  const folded = control.closest("details:not([open])");
  if (!folded) return false;
  folded.setAttribute("open", "");
  unfold(folded);
  return true;
}

let outletsNamed = 0;

/** Writes marks and messages on a page, and takes back those that no longer apply. */
export class Display {
  private controls: ReadonlyMap<Control, string> = new Map();
  private outlets: ReadonlyMap<Element, string> = new Map();
  /** The id that was added to each wrong control's `aria-describedby`. */
  private readonly links = new Map<Control, string>();
  /** The attributes that outlets were given for good. */
  private readonly loans: (readonly [WeakRef<Element>, string])[] = [];
  /** Stands in for a form's own outlet. */
  private spare: Element | undefined = undefined;

  /** Makes each outlet a live region. A screen reader must know of one before its first message. */
  prepare({ controls, forms }: Pick<View, "controls" | "forms">): Map<Element, string> {
    const outlets = findOutlets(controls, forms);
    for (const outlet of outlets.keys()) {
      if (!outlet.closest("[aria-live], [role=alert], [role=status]"))
        this.lend(outlet, "aria-live", "polite");
    }
    return outlets;
  }

  show(view: View): void {
    const { controls, errors } = view;
    const outlets = this.prepare(view);
    for (const control of this.controls.keys()) if (!controls.has(control)) mark(control, undefined, false);
    for (const outlet of this.outlets.keys()) if (!outlets.has(outlet)) write(outlet, "");
    [this.controls, this.outlets] = [controls, outlets];

    const outletPaths = new FieldSet(outlets.values());
    const ofOutlets = share(errors, outletPaths);
    for (const [outlet, path] of outlets) write(outlet, ofOutlets.get(path) ?? "");
    const controlPaths = new FieldSet(controls.values());
    const loose = (some: FieldErrors): FieldErrors =>
      Object.fromEntries(Object.entries(some).filter(([path]) => controlPaths.nearest(path) === undefined));
    // A page with no outlet at all shows its fields' errors in a way of its own.
    const unseen = outlets.size > 0 ? { ...view.outsideErrors, ...loose(errors) } : loose(view.outsideErrors);
    this.showSpare(view.forms[0], share(unseen, outletPaths).get(undefined));

    const ofControls = share(errors, controlPaths);
    const outletAt = new Map([...outlets].map(([outlet, path]) => [path, outlet]));
    this.unlink();
    for (const [control, path] of controls) {
      mark(control, ofControls.get(path), view.isPending(path));
      const outlet = ofControls.has(path) && outletAt.get(outletPaths.nearest(path) ?? "");
      if (outlet) this.link(control, outlet);
    }
  }

  /** Moves the focus to the first wrong control that can take it, and says if one could. Else it goes to the first message. */
  focus(): boolean {
    const wrong = [...this.controls.keys()].filter((control) => control.hasAttribute("aria-invalid"));
    const inOrder = inPageOrder(wrong);
    if (inOrder.some(takesFocus) || inOrder.some((control) => unfold(control) && takesFocus(control)))
      return true;
    const shown = [...this.outlets.keys(), this.spare].filter(
      (outlet): outlet is Element => !!outlet?.textContent,
    );
    inPageOrder(shown).some((outlet) => {
      this.lend(outlet, "tabindex", "-1");
      return takesFocus(outlet);
    });
    return false;
  }

  clear(): void {
    this.show({ controls: new Map(), forms: [], errors: {}, outsideErrors: {}, isPending: () => false });
    for (const [outlet, attribute] of this.loans.splice(0)) outlet.deref()?.removeAttribute(attribute);
  }

  private showSpare(form: HTMLFormElement | undefined, text: string | undefined): void {
    if (!form || text === undefined) {
      this.spare?.remove();
      this.spare = undefined;
      return;
    }
    this.spare ??= form.ownerDocument.createElement("p");
    if (this.spare.parentNode !== form) memberOf(form, "append").call(form, this.spare);
    this.spare.setAttribute("role", "alert");
    write(this.spare, text);
  }

  private lend(outlet: Element, attribute: string, value: string): void {
    if (outlet.hasAttribute(attribute)) return;
    outlet.setAttribute(attribute, value);
    this.loans.push([new WeakRef(outlet), attribute]);
  }

  /** Has a screen reader read the message whenever the control gets the focus. */
  private link(control: Control, outlet: Element): void {
    if (!outlet.id) this.lend(outlet, "id", `okshape-error-${++outletsNamed}`);
    const ids = descriptionsOf(control);
    if (ids.includes(outlet.id) || control.getAttribute("aria-errormessage") === outlet.id) return;
    setDescriptions(control, [...ids, outlet.id]);
    this.links.set(control, outlet.id);
  }

  private unlink(): void {
    for (const [control, linked] of this.links) {
      setDescriptions(
        control,
        descriptionsOf(control).filter((id) => id !== linked),
      );
    }
    this.links.clear();
  }
}
