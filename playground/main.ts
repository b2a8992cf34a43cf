import pinned from "pinned-cultures";
import { answerTo, isFramework, type Row, rowFor, withChosenRules } from "./answers";
import { copyOnClick } from "./clipboard";
import { cultureNamed, namesIn } from "./cultures";
import { showDetails } from "./details";
import { byId, element } from "./elements";
import { EXAMPLES } from "./examples";
import { fillFields, prepareFields, showError, showSlots } from "./fields";
import { formatQuestion, slotsOfFormat } from "./format-view";
import { parseQuestion } from "./parse-view";
import { FieldError, type Question } from "./question";
import { type Entries, enter, entered, link, readAddress } from "./state";
import { markPicked, showRows, summaryOf } from "./table";

const MOST_CULTURES = 200;
/** Of all rows together. A template such as {0,9999999} leaves room for few. */
const MOST_CHARACTERS = 20_000_000;

let question: Question | undefined;
let rows: Row[] = [];

const isParsing = () => entered("view") === "parse";

function render(): void {
  fillFields(isParsing() ? "parse" : "format");
  const names = namesIn(entered("cultures") ?? "");
  const cultures = names.slice(0, MOST_CULTURES).map(cultureNamed);
  question = readQuestion(cultures.filter(({ onIntl }) => onIntl).map(({ name }) => name));
  const length = question ? answerTo(question, "").text.length : 0;
  const room = Math.max(1, MOST_CHARACTERS / length);
  rows = cultures.slice(0, room).map((culture) => rowFor(culture, question));
  showRows(rows, isParsing());
  byId("summary").textContent = captionFor(names.length);
  renderPicked();
}

/** Shows what is wrong, if the fields make no question. */
function readQuestion(cultures: string[]): Question | undefined {
  showError(undefined);
  try {
    if (isParsing()) return parseQuestion(cultures, withChosenRules(""));
    const slots = slotsOfFormat();
    showSlots(slots);
    return formatQuestion(slots, withChosenRules(""));
  } catch (error) {
    if (!(error instanceof FieldError)) throw error;
    showError(error);
    return undefined;
  }
}

function captionFor(named: number): string {
  if (named === 0) return "Name a culture, such as en-US.";
  const sentences = question ? [summaryOf(rows, isParsing())] : [];
  if (question?.types.length) sentences.unshift(`As ${question.types.join(", ")}.`);
  if (question && isFramework()) sentences.push("Both columns follow the rules of .NET Framework.");
  if (rows.length < named) sentences.push(`Only the first ${rows.length} of ${named} cultures are shown.`);
  return sentences.join(" ");
}

function renderPicked(): void {
  const [wanted] = namesIn(entered("row") ?? "");
  const choices = rows.filter(({ culture }) => culture.onIntl);
  const row: Row | undefined = choices.find(({ culture }) => culture.name === wanted) ?? choices[0];
  markPicked(row && (row.culture.name || "invariant"));
  showDetails(question, row);
}

function change(changes: Entries): void {
  enter(changes);
  // The table stays as it is, so that its radio button keeps the focus.
  if ("row" in changes || "data" in changes) renderPicked();
  else render();
  // On a phone the calls move to the picked row, which shifts it.
  if ("row" in changes) document.querySelector(".picked")?.scrollIntoView({ block: "nearest" });
}

function restore(): void {
  readAddress();
  render();
}

byId("pinned-heading").textContent = `Pinned from .NET ${pinned.dotnet}`;
prepareFields();
for (const [view, examples] of Object.entries(EXAMPLES)) {
  const buttons = examples.map(([label, entries]) =>
    element("button", { type: "button", onclick: () => change(entries) }, label),
  );
  byId(`${view}-examples`).append(...buttons);
}
copyOnClick("copy-link", "The link", link);
copyOnClick("copy-csharp", "The C#", () => byId("csharp").textContent ?? "");
copyOnClick("copy-typescript", "The TypeScript", () => byId("typescript").textContent ?? "");

addEventListener("input", ({ target }) => {
  const { name, value, type, checked } = target as HTMLInputElement;
  change({ [name]: type === "checkbox" && !checked ? undefined : value });
});
byId("results").addEventListener("click", ({ target }) => {
  const row = (target as Element).closest("tr");
  // A visitor who selects a result wants to copy it, not to pick its row.
  if (getSelection()?.isCollapsed && !(target as Element).closest("label")) row?.querySelector("input")?.click();
});
addEventListener("submit", (event) => event.preventDefault());
addEventListener("hashchange", restore);
restore();
