import { pathOfName } from "../paths.ts";
import { type Control, rootOf } from "./controls.ts";

/** The elements that show messages, each with its path: `data-error-for`, or a control's `aria-errormessage`. */
export function findOutlets(
  controls: ReadonlyMap<Control, string>,
  forms: readonly Element[],
): Map<Element, string> {
  const outlets = new Map<Element, string>();
  const loosePaths = new Set<string>();
  for (const [control, path] of controls) {
    const id = control.getAttribute("aria-errormessage");
    const outlet = id && rootOf(control).querySelector(`[id=${JSON.stringify(id)}]`);
    if (outlet) outlets.set(outlet, path);
    if (!control.closest("form")) loosePaths.add(path);
  }
  // Outside a form, the page's other outlets may belong to another validator.
  const isOwn = (outlet: Element, path: string): boolean => {
    const [id, around] = [outlet.getAttribute("form"), outlet.closest("form")];
    if (id !== null) return forms.some((form) => form.getAttribute("id") === id);
    return around ? forms.includes(around) : loosePaths.has(path);
  };
  for (const root of new Set([...forms, ...controls.keys()].map(rootOf))) {
    for (const outlet of root.querySelectorAll("[data-error-for]")) {
      const path = pathOfName(outlet.getAttribute("data-error-for") ?? "");
      if (isOwn(outlet, path)) outlets.set(outlet, path);
    }
  }
  return outlets;
}
