import { libraryNames } from "../libraries/index.js";
import { refuse } from "./options.js";

const namesOf = (section, workload) => [section.name, workload.name, `${section.name}/${workload.name}`];

function requireKnown(what, asked, known) {
  const unknown = asked?.find((name) => !known.includes(name));
  if (unknown !== undefined)
    refuse(`Unknown ${what} "${unknown}". Choose from: ${[...new Set(known)].join(", ")}`);
}

/**
 * Narrows the sections to what was asked for, and lists each workload's `entrants`. `only` takes a section
 * (`is`), a workload (`order`) or both (`is/order`). `libraries` spares contenders that name no library.
 */
export function select(sections, { only, libraries }) {
  const known = sections.flatMap((section) => section.workloads.flatMap((each) => namesOf(section, each)));
  requireKnown("workload", only, known);
  requireKnown("library", libraries, libraryNames);

  const enters = (name) => !libraries || libraries.includes(name) || !libraryNames.includes(name);
  const narrow = (section) =>
    section.workloads
      .filter((workload) => !only || namesOf(section, workload).some((name) => only.includes(name)))
      .map((workload) => ({ ...workload, entrants: Object.keys(workload.contenders).filter(enters) }))
      .filter(({ entrants }) => entrants.length > 0);

  return sections
    .map((section) => ({ ...section, workloads: narrow(section) }))
    .filter(({ workloads }) => workloads.length > 0);
}
