import { limit } from "../libraries/index.js";

/** A section's contenders that ran, in order, and the one that the others are compared with. */
export function lineUp({ workloads }) {
  const names = [...new Set(workloads.flatMap(({ entrants }) => entrants))];
  const [subject] = Object.keys(workloads[0].contenders);
  return { names, subject, others: names.filter((name) => name !== subject) };
}

/** The groups whose best member the subject is held against, by heading. */
export function rivalsOf(section) {
  return section.rivals ?? { "best peer": lineUp(section).others.filter((name) => name !== limit) };
}

/** The best of `names` on a workload, and its cost over the subject's: above 1, the subject wins. */
export function compare(figures, subject, names, measure) {
  const cost = (name) => figures[name]?.[measure];
  const [best] = names.filter((name) => cost(name) > 0).sort((a, b) => cost(a) - cost(b));
  return best && cost(subject) > 0 ? { best, ratio: cost(best) / cost(subject) } : undefined;
}

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

export const formatRatio = (ratio) => ratio.toFixed(ratio < 20 ? 2 : 0);
