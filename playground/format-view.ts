// The Format view: a format or a template, and a value for each of its items.
import { checkWellFormed, INDEXED, type Item, templateOf } from "../src/core/composite/template";
import { headingOf } from "../src/entries/cli/explanation";
import { visibleJson } from "../src/entries/cli/table";
import { readValue, splitPrefix, typeNamed, typeToFormat } from "../src/entries/cli/values";
import { format, type IFormattable, type Provider } from "../src/index";
import { type Argument, literalOf } from "./literals";
import { blaming, type Code, FieldError, type Question, type Span } from "./question";
import { entered, fieldsOf } from "./state";

/** One value that the format needs. */
export interface Slot {
  index: number;
  /** The first format that it is given. */
  formatText: string | undefined;
  text: string;
}

const MOST_VALUES = 20;
/** Formats that no number is likely to be given. */
const DATE_FORMAT = /^[dDfFgGmMoOrRstTuUyY]$|yy|MM|dd|HH|hh|mm/;

const enteredFormat = () => entered("format") ?? "";
const isTemplate = (text: string) => /[{}]/.test(text);

/** Throws for a malformed template, whose values are not known. */
export function slotsOfFormat(): Slot[] {
  const text = enteredFormat();
  if (!isTemplate(text)) return [slotFor(0, text)];
  const items = itemsOf(text);
  const indexes = [...new Set(items.map(({ argumentIndex }) => argumentIndex))].sort((one, other) => one - other);
  return indexes.map((index) => {
    const formatted = items.find(({ argumentIndex, formatText }) => argumentIndex === index && formatText);
    return slotFor(index, formatted?.formatText);
  });
}

/** Until the visitor enters a value, a sample that suits the format stands in. */
function slotFor(index: number, formatText: string | undefined): Slot {
  const sample = DATE_FORMAT.test(formatText ?? "") ? "2024-03-05T15:04:05" : "1234";
  return { index, formatText, text: entered(fieldsOf(index).value) ?? sample };
}

function itemsOf(text: string): Item[] {
  const template = blaming("format", () => templateOf(text, INDEXED));
  blaming("format", () => checkWellFormed(template));
  const distant = template.items.find(({ argumentIndex }) => argumentIndex >= MOST_VALUES);
  if (!distant) return template.items;
  const span = { start: distant.position + 1, length: distant.selector.length };
  throw new FieldError("format", `This page takes ${MOST_VALUES} values, from {0} to {${MOST_VALUES - 1}}.`, span);
}

/** `rules` is the invariant culture with the chosen runtime's rules. A format that fails there is wrong everywhere. */
export function formatQuestion(slots: Slot[], rules: Provider): Question {
  const text = enteredFormat();
  // An index that the template skips leaves a hole.
  const values: Argument[] = [];
  for (const slot of slots) values[slot.index] = argumentOf(slot);
  return isTemplate(text) ? templateQuestion(text, [...values], rules) : valueQuestion(text, values[0], rules);
}

function argumentOf({ index, formatText, text: given }: Slot): Argument {
  const fields = fieldsOf(index);
  const chosen = typeNamed(entered(fields.type) ?? "");
  const [fixed, written] = chosen ? [chosen, given] : splitPrefix(given);
  const type = fixed ?? blaming(fields.value, () => typeToFormat(written, formatText, "Or choose another type."));
  const text = type === "String" ? written : written.trim();
  const within = text ? { start: given.lastIndexOf(text), length: text.length } : undefined;
  return { type, text, value: blaming(fields.value, () => readValue(type, text), within) };
}

function valueQuestion(specifier: string, argument: Argument, rules: Provider): Question {
  const { type, value } = argument;
  if (type === "String" || type === "Boolean") {
    throw new FieldError("format", `A ${type} has no formats. Put it in a template, such as {0}.`);
  }
  const answer = (culture: Provider) => (value as IFormattable).ToString(specifier, culture);
  blaming("format", () => answer(rules));
  const topics = specifier ? [{ heading: "", format: specifier, type }] : [];
  return { types: [type], answer, call: valueCall(visibleJson(specifier), argument), topics };
}

function valueCall(specifier: string, argument: Argument): Code {
  const { csharp, typescript } = literalOf(argument);
  // A minus or a cast would apply to the result of the call.
  const receiver = /^[-(]/.test(csharp) ? `(${csharp})` : csharp;
  return {
    csharp: `${receiver}.ToString(${specifier}, culture)`,
    typescript:
      argument.type === "Double"
        ? `formatNumber(${typescript}, ${specifier}, culture)`
        : `${typescript}.ToString(${specifier}, culture)`,
  };
}

function templateQuestion(template: string, given: (Argument | undefined)[], rules: Provider): Question {
  const values = given.map((argument) => argument?.value);
  const topics = itemsOf(template).flatMap((item) => {
    const { type, value } = given[item.argumentIndex] as Argument;
    if (item.formatText === undefined) return [];
    // An error's position is in the item's own format, so each is tried alone.
    blaming("format", () => format({ locale: rules }, `{0:${item.formatText}}`, value), spanOfFormat(template, item));
    return [{ heading: headingOf(item), format: item.formatText, type }];
  });
  const answer = (locale: Provider) => format({ locale }, template, ...values);
  blaming("format", () => answer(rules));

  const literals = given.map((argument) => (argument ? literalOf(argument) : undefined));
  const listIn = (language: keyof Code) =>
    ["culture", visibleJson(template), ...literals.map((literal) => literal?.[language] ?? "null")].join(", ");
  return {
    types: given.flatMap((argument) => argument?.type ?? []),
    answer,
    call: { csharp: `string.Format(${listIn("csharp")})`, typescript: `format(${listIn("typescript")})` },
    topics,
  };
}

function spanOfFormat(template: string, { position, formatText = "" }: Item): Span {
  return { start: template.indexOf(":", position) + 1, length: formatText.length };
}
