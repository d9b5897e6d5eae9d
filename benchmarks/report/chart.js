import { compare, formatRatio, lineUp, rivalsOf } from "./ratios.js";

const layout = {
  width: 760,
  margin: 24,
  plotLeft: 250,
  plotRight: 590,
  top: 96,
  rowHeight: 22,
  barHeight: 14,
};

// The chart brings its own background, so it is legible even where the page and the system disagree on the theme.
const style = `
  svg { --page: #ffffff; --ink: #1f2328; --soft: #59636e; --grid: #d8dee4; --win: #0969da; --loss: #bc4c00 }
  @media (prefers-color-scheme: dark) {
    svg { --page: #0d1117; --ink: #e6edf3; --soft: #9198a1; --grid: #30363d; --win: #4493f8; --loss: #f0883e }
  }
  text { font: 13px system-ui, sans-serif; fill: var(--ink) }
  .title { font-size: 17px } .title, .heading { font-weight: 600 }
  .page { fill: var(--page); stroke: var(--grid) } .soft { fill: var(--soft) }
  .win { fill: var(--win) } .loss { fill: var(--loss) }
  .grid { stroke: var(--grid) } .level { stroke: var(--soft) }`;

const escapeText = (content) => content.replaceAll("`", "").replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const text = (x, y, content, className = "", anchor = "start") =>
  `<text x="${x}" y="${y}" class="${className}" text-anchor="${anchor}">${escapeText(content)}</text>`;

function toGroup(section) {
  const { subject } = lineUp(section);
  const [[rival, names]] = Object.entries(rivalsOf(section));
  const bars = section.workloads
    .map(({ title, figures }) => ({ title, ...compare(figures, subject, names, "nanoseconds") }))
    .filter(({ ratio }) => ratio);
  return { title: section.title, rival, bars };
}

/** A logarithmic axis, on which twice and half the speed are equally far from level. */
function makeAxis(ratios) {
  const powers = ratios.map(Math.log2);
  const low = Math.floor(Math.min(-1, ...powers));
  const high = Math.ceil(Math.max(1, ...powers));
  const step = (layout.plotRight - layout.plotLeft) / (high - low);
  return {
    ticks: Array.from({ length: high - low + 1 }, (_, index) => 2 ** (low + index)),
    position: (ratio) => Math.round(layout.plotLeft + (Math.log2(ratio) - low) * step),
  };
}

function drawBar({ title, best, ratio }, y, { position }) {
  const outcome = Number(formatRatio(ratio)) < 1 ? "loss" : "win";
  const [left, right] = [position(1), position(ratio)].sort((a, b) => a - b);
  const label = `${formatRatio(ratio)}×`;
  return [
    text(layout.margin + 12, y, title),
    `<rect x="${left}" y="${y - 12}" width="${Math.max(right - left, 2)}" height="${layout.barHeight}" class="${outcome}"/>`,
    outcome === "loss" ? text(left - 6, y, label, outcome, "end") : text(right + 6, y, label, outcome),
    text(layout.width - layout.margin, y, best, "soft", "end"),
  ];
}

function drawGroup({ title, rival, bars }, y, axis) {
  const bottom = y + bars.length * layout.rowHeight + 6;
  const gridLine = (tick) =>
    `<path d="M${axis.position(tick)} ${y + 6}V${bottom}" class="${tick === 1 ? "level" : "grid"}"/>`;
  return [
    text(layout.margin, y, title, "heading"),
    text(layout.width - layout.margin, y, rival, "heading soft", "end"),
    ...axis.ticks.map(gridLine),
    ...bars.flatMap((bar, index) => drawBar(bar, y + (index + 1) * layout.rowHeight, axis)),
  ];
}

/** An SVG of okshape's speed over the best rival of each workload. */
export function drawChart(sections, runtime) {
  const groups = sections
    .filter(({ charted }) => charted)
    .map(toGroup)
    .filter(({ bars }) => bars.length > 0);
  const axis = makeAxis(groups.flatMap(({ bars }) => bars.map(({ ratio }) => ratio)));
  const title = "okshape's speed over the fastest peer of each workload";
  const tickLabel = (tick) => (tick < 1 ? `1/${1 / tick}` : `${tick}×`);
  const parts = [
    text(layout.margin, 34, title, "title"),
    text(
      layout.margin,
      54,
      `${runtime.label}. Right of 1× okshape is faster, left of it slower. Logarithmic scale.`,
      "soft",
    ),
    ...axis.ticks.map((tick) =>
      text(axis.position(tick), layout.top - 16, tickLabel(tick), "soft", "middle"),
    ),
  ];
  let y = layout.top + 4;
  for (const group of groups) {
    parts.push(...drawGroup(group, y, axis));
    y += (group.bars.length + 1.5) * layout.rowHeight;
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${layout.width}" height="${y}" viewBox="0 0 ${layout.width} ${y}" role="img">`,
    `<title>${title}</title>`,
    `<style>${style}\n</style>`,
    `<rect x="0.5" y="0.5" width="${layout.width - 1}" height="${y - 1}" rx="8" class="page"/>`,
    ...parts,
    "</svg>",
  ].join("\n");
}
