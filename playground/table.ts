// The table of results: a row for each culture, with the answer from Intl's data beside that from the pinned data.
import { type Answer, type Row, sourcesDiffer, textOf } from "./answers";
import { byId, element, revealed } from "./elements";

export function showRows(rows: Row[], isParsing: boolean): void {
  const marked = isParsing ? disagreeing(rows) : [];
  byId("results").replaceChildren(...rows.map((row) => rowElement(row, isParsing, marked.includes(row))));
}

/** The rows whose answer is not that of the first. */
function disagreeing(rows: Row[]): Row[] {
  const [first, ...others] = rows.filter((row) => textOf(row) !== undefined);
  return others.filter((row) => textOf(row) !== textOf(first));
}

export function markPicked(picked: string | undefined): void {
  for (const radio of byId("results").querySelectorAll("input")) {
    radio.checked = radio.value === picked;
    radio.closest("tr")?.classList.toggle("picked", radio.checked);
  }
}

export function summaryOf(rows: Row[], isParsing: boolean): string {
  const compared = rows.filter(({ fromPinned }) => fromPinned).length;
  const sources = `Intl and the pinned data differ in ${rows.filter(sourcesDiffer).length} of ${counted(compared, "culture")}.`;
  if (!isParsing) return sources;
  const count = disagreeing(rows).length;
  return `${count > 0 ? `The first culture disagrees with ${counted(count, "other")}` : "The cultures agree"}. ${sources}`;
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

function rowElement(row: Row, isParsing: boolean, disagrees: boolean): HTMLElement {
  const { name, englishName = "", note, onIntl, onPinnedData } = row.culture;
  const radio = element("input", { type: "radio", name: "row", value: name || "invariant", disabled: !onIntl });
  const badges = [
    ...(disagrees ? [element("span", { className: "badge disagreement" }, "disagrees")] : []),
    ...(sourcesDiffer(row) ? [element("span", { className: "badge" }, "Intl differs")] : []),
  ];
  const names = element(
    "span",
    {},
    element("b", {}, radio.value),
    " ",
    ...badges,
    " ",
    element("small", {}, englishName),
  );
  const heading = element("th", { scope: "row" }, element("label", {}, radio, names));
  if (note) heading.append(element("p", { className: "note" }, note));

  // A parsed value is invariant text.
  const isRightToLeft = !isParsing && onIntl?.TextInfo.IsRightToLeft === true;
  const cells = [row.fromIntl, row.fromPinned].map((answer) => cellFor(answer, isRightToLeft));
  if (onIntl && !onPinnedData) cells[1].append(element("small", {}, "not pinned"));
  // A language lets the browser pick its font, as between Chinese and Japanese.
  if (onPinnedData && !isParsing)
    for (const cell of cells) cell.querySelector("bdi")?.setAttribute("lang", name || "en");
  const created = element("tr", {}, heading, ...cells);
  created.classList.toggle("differs", sourcesDiffer(row));
  created.classList.toggle("disagrees", disagrees);
  return created;
}

function cellFor(answer: Answer | undefined, isRightToLeft: boolean): HTMLElement {
  if (!answer) return element("td", {});
  if (answer.fault === undefined) return element("td", {}, revealed(answer.text, isRightToLeft));
  const reason = answer.fault.replace(/^Invalid \w+ ".*" at (?=position)/, "At ");
  return element("td", {}, element("span", { className: "fault" }, answer.text, " ", element("small", {}, reason)));
}
