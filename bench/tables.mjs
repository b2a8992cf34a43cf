// A table has a title, headings and lines. A line has its cells, and says whether its figure is within its limit.

export const line = (isMet, ...cells) => ({ isMet, cells });

export const nanoseconds = (time) => Math.round(time).toLocaleString("en-US");
export const times = (ratio, digits = 1) => `${ratio.toFixed(digits)}×`;

/** The limit of any one call. .NET's values need no allocation, and ours do, so the ratio alone would be too strict. */
export const isWithinCallLimit = (ours, theirs) => ours <= 5 * theirs + 300;

export function asText({ title, headings, lines }) {
  const rows = [headings, ...lines.map(({ cells }) => cells)];
  const widths = headings.map((_, column) => Math.max(...rows.map((cells) => cells[column].length)));
  const padded = (cells) => cells.map((cell, column) => cell.padEnd(widths[column])).join("  ");
  const body = lines.map(({ isMet, cells }) => `${isMet ? "  ok  " : "MISSED"} ${padded(cells)}`);
  return [title, `       ${padded(headings)}`, ...body].join("\n");
}

export function asMarkdown({ title, headings, lines }) {
  const row = (cells) => `| ${cells.join(" | ")} |`;
  const body = lines.map(({ isMet, cells: [label, ...rest] }) =>
    row([isMet ? label : `${label} (**missed**)`, ...rest]),
  );
  return [`### ${title}`, "", row(headings), `|${"---|".repeat(headings.length)}`, ...body].join("\n");
}
