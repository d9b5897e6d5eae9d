import { compare, formatRatio, geometricMean, lineUp, rivalsOf } from "./ratios.js";
import { table } from "./table.js";

const units = {
  nanoseconds: { caption: "ns/op", ratio: "Time" },
  keptBytes: { caption: "Bytes kept by a result", ratio: "Bytes kept" },
  allocatedBytes: { caption: "Bytes allocated by a call", ratio: "Bytes allocated" },
};

/** The gap between the quartiles, as a share of the median, above which a time is flagged. */
const noisySpread = 0.15;

const marked = (section, name) => [name, section.marks?.[name]].filter(Boolean).join(" ");
const isNoisy = (figure, measure) => measure === "nanoseconds" && figure.spread > noisySpread;

function formatFigure(figure, measure) {
  const value = figure?.[measure];
  if (value === undefined) return figure?.status ?? "–";
  const digits = value < 100 ? 1 : 0;
  const text = value.toLocaleString("en-US", {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  });
  return isNoisy(figure, measure) ? `≈${text}` : text;
}

function figureTable(section, measure) {
  const { names } = lineUp(section);
  return table([
    [units[measure].caption, ...names.map((name) => marked(section, name))],
    ...section.workloads.map(({ title, name, figures }) => [
      title ?? name,
      ...names.map((contender) => formatFigure(figures[contender], measure)),
    ]),
  ]);
}

function ratioColumn(section, measure, heading, names) {
  const { subject } = lineUp(section);
  const outcomes = section.workloads.map(({ figures }) => compare(figures, subject, names, measure));
  const ratios = outcomes.filter(Boolean).map(({ ratio }) => ratio);
  const cell = ({ best, ratio }) => formatRatio(ratio) + (names.length > 1 ? ` (${best})` : "");
  const cells = outcomes.map((outcome) => (outcome ? cell(outcome) : "–"));
  return ratios.length > 0 ? [heading, ...cells, formatRatio(geometricMean(ratios))] : undefined;
}

function ratioTable(section, measure) {
  const { subject, others } = lineUp(section);
  const groups = others.length > 1 ? Object.entries(rivalsOf(section)) : [];
  const columns = [...groups, ...others.map((name) => [marked(section, name), [name]])]
    .map(([heading, names]) => ratioColumn(section, measure, heading, names))
    .filter(Boolean);
  if (columns.length === 0) return undefined;

  const advantage =
    measure === "nanoseconds" ? `Speed of ${subject} over` : `${units[measure].ratio}, in times ${subject}'s`;
  const caption = section.ratioCaption ? `${units[measure].ratio}: ${section.ratioCaption}` : advantage;
  const titles = section.workloads.map(({ title, name }) => title ?? name);
  const headings = [
    caption,
    ...titles,
    ...(titles.length > 1 && !section.ratioCaption ? ["Geometric mean"] : []),
  ];
  return table(headings.map((heading, row) => [heading, ...columns.map((column) => column[row])]));
}

function problems({ workloads }) {
  const lines = workloads.flatMap(({ name: workload, figures }) =>
    Object.entries(figures)
      .filter(([, { status }]) => status)
      .map(([name, { status, reason }]) =>
        status === "failed"
          ? `**${name} failed on ${workload}: ${reason}**`
          : `${name} was skipped: ${reason}.`,
      ),
  );
  return [...new Set(lines)];
}

/** A measured section as Markdown. */
export function describeSection(section) {
  const tables = section.measures.flatMap((measure) => [
    ratioTable(section, measure),
    figureTable(section, measure),
  ]);
  const date = `Measured on ${new Date().toISOString().slice(0, 10)}.`;
  const notes = [...section.notes, ...problems(section), date].map((note) => `- ${note}`).join("\n");
  return [`## ${section.title} (\`${section.name}\`)`, ...tables, notes].filter(Boolean).join("\n\n");
}
