// What the page shows for the picked culture: the two programs, and what the formats mean.
import { EXPLAINED_TYPES, explanationsOf } from "../src/entries/cli/explanation";
import { attempt } from "../src/ground/intl/formatters";
import type { Provider } from "../src/index";
import { isFramework, type Row, withChosenRules } from "./answers";
import { byId, element, shortened } from "./elements";
import { csharpProgram, typescriptProgram } from "./programs";
import type { Question, Topic } from "./question";
import { entered } from "./state";

const MOST_TOPICS = 10;
const MOST_PARTS = 40;
/** A string literal or a keyword. The brackets make `split` keep them. */
const TOKEN = /("(?:[^"\\]|\\.)*"|\b(?:const|from|import|new|using|var)\b)/;

export function showDetails(question: Question | undefined, row: Row | undefined): void {
  byId("calls").hidden = true;
  byId("meaning").hidden = true;
  if (!question || !row?.fromIntl) return;

  const { culture, fromIntl, fromPinned } = row;
  const canBePinned = fromPinned !== undefined && culture.name !== "";
  const isPinned = canBePinned && entered("data") !== "intl";
  const setting = { culture: culture.name, isPinned, isFramework: isFramework() };
  byId("picked").textContent = culture.name || "invariant";
  showCode("csharp", csharpProgram(question, setting, isFramework() ? undefined : fromPinned));
  showCode("typescript", typescriptProgram(question, setting, (isPinned && fromPinned) || fromIntl));
  byId("data").hidden = !canBePinned;
  byId("calls").hidden = false;

  const topics = question.topics.filter(({ type }) => EXPLAINED_TYPES.includes(type)).slice(0, MOST_TOPICS);
  const source = (isPinned && culture.onPinnedData) || culture.name;
  const explained = topics.flatMap((topic) => explain(topic, withChosenRules(source)));
  byId("explanations").replaceChildren(...explained);
  byId("meaning").hidden = explained.length === 0;
}

/** Each line is an element, so that it can wrap with an indent. */
function showCode(id: string, program: string): void {
  const lines = program.split("\n").map((line) => {
    if (line.startsWith("//")) return element("span", { className: "comment" }, `${line}\n`);
    return element("span", {}, ...line.split(TOKEN).map(coloured), "\n");
  });
  byId(id).replaceChildren(...lines);
}

function coloured(piece: string): Node | string {
  return TOKEN.test(piece)
    ? element("span", { className: piece.startsWith('"') ? "string" : "keyword" }, piece)
    : piece;
}

/** An exact format may be malformed, which the rows already say. */
function explain({ heading, format, type }: Topic, culture: Provider): HTMLElement[] {
  const explanations = attempt(() => explanationsOf(format, culture, type)) ?? [];
  return explanations.flatMap(({ title, parts }) => {
    const terms = parts
      .slice(0, MOST_PARTS)
      .flatMap(({ text, meaning }) => [
        element("dt", {}, element("code", {}, ...shortened(text))),
        element("dd", {}, meaning),
      ]);
    const rest = parts.length > MOST_PARTS ? [element("small", {}, `and ${parts.length - MOST_PARTS} more parts`)] : [];
    return [element("h3", {}, heading ? `${heading}. ${title}` : title), element("dl", {}, ...terms), ...rest];
  });
}
