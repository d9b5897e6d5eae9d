import type { Entry } from "../../wire/names.ts";

/** An element that holds a value. Custom elements may lack any of these members. */
export type Control = Element &
  Partial<Pick<HTMLInputElement, "value" | "type" | "checked" | "files" | "form" | "name" | "validity">> &
  Partial<Pick<HTMLInputElement, "setCustomValidity" | "focus"> & Pick<HTMLSelectElement, "selectedOptions">>;

// Nothing here uses `instanceof`, which fails for the elements of another window, such as a frame's.

export const isElement = (node: unknown): node is Control => Object(node).nodeType === 1;

export const isForm = (node: unknown): node is HTMLFormElement =>
  isElement(node) && node.localName === "form";

/** The root of a node is a document, a fragment or an element, each of which can be searched. */
export const rootOf = (node: Node): ParentNode => node.getRootNode() as ParentNode;

/** The controls that an element stands for: a radio button's whole group, or those inside a container. */
export function controlsOf(element: Control): Control[] {
  if (element.type === "radio" && element.name) {
    const radios = rootOf(element).querySelectorAll<HTMLInputElement>("[type=radio]");
    const group = [...radios].filter(({ name, form }) => name === element.name && form === element.form);
    return [...new Set([element, ...group])];
  }
  if ("value" in element) return [element];
  const inside = [...element.querySelectorAll("input, select, textarea")];
  return inside.length > 0 ? inside : [element];
}

/** A form's own member, which a field of the same name, such as "elements", hides. */
export const memberOf = <Name extends keyof Element | "elements" | "requestSubmit">(
  form: HTMLFormElement,
  name: Name,
): HTMLFormElement[Name] => Reflect.get(Object.getPrototypeOf(form), name, form);

/** The named controls of a form, those that only refer to it included. */
export function controlsOfForm(form: HTMLFormElement): Control[] {
  return [...memberOf(form, "elements")].filter(
    (control) => control.getAttribute("name") && !control.matches("fieldset, output"),
  );
}

export const isDisabled = (control: Element): boolean => control.matches(":disabled");

/** What a control would send if it were enabled, and its form were submitted. */
export function valuesOf(control: Control): unknown[] {
  if (control.type === "checkbox" || control.type === "radio") return control.checked ? [control.value] : [];
  if (control.selectedOptions) {
    return [...control.selectedOptions]
      .filter((option) => !option.closest("option[disabled], optgroup[disabled]"))
      .map(({ value }) => value);
  }
  return control.type === "file" ? [...(control.files ?? [])] : [control.value ?? control.textContent];
}

export function formDataOf(form: HTMLFormElement, button?: HTMLElement): FormData {
  const { FormData } = form.ownerDocument.defaultView ?? globalThis;
  return new FormData(form, button);
}

/** The browser makes a new empty file for a file input each time. Using one for all lets two readings be equal. */
let noFile: File | undefined;

/** The fields that a form sends, apart from its button. */
export function entriesOfForm(form: HTMLFormElement): Entry[] {
  return [...formDataOf(form)].map(([name, value]) => {
    if (typeof value === "string" || value.name !== "" || value.size > 0) return [name, value];
    noFile ??= value;
    return [name, noFile];
  });
}

export const inPageOrder = (elements: readonly Control[]): Control[] =>
  [...elements].sort((one, other) =>
    one.compareDocumentPosition(other) & one.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
  );

/** Tries to move the focus to an element. One that is hidden, disabled or inert does not take it. */
export function takesFocus(element: Control): boolean {
  element.focus?.();
  return Reflect.get(element.getRootNode(), "activeElement") === element;
}

/** Whether the browser holds back what was typed, such as half of a date, and reports the field as empty. */
export const isUnreadable = (control: Control): boolean =>
  control.validity?.badInput === true && !isDisabled(control);
