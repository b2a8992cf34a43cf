// The Parse view: a text, and the type to read it as.
import {
  invariantForm,
  isMeantAsDate,
  PARSED_TYPES,
  type ParsedType,
  type Reading,
  readStyles,
  stylesOf,
} from "../src/entries/cli/reading";
import { visibleJson } from "../src/entries/cli/table";
import { isNumberType, typeNamed } from "../src/entries/cli/values";
import { ArgumentException, type Provider } from "../src/index";
import { inBoth } from "./literals";
import { blaming, type Code, FieldError, type Question } from "./question";
import { entered } from "./state";

/** With no type chosen, the text is a date if it looks like one in any of the cultures. */
export function parseQuestion(cultures: string[], rules: Provider): Question {
  const text = entered("text") ?? "";
  const exact = entered("exact") || undefined;
  const chosen = PARSED_TYPES.find((name) => name === typeNamed(entered("as") ?? ""));
  const type = chosen ?? (exact || cultures.some((name) => isMeantAsDate(text, name)) ? "DateTime" : "Double");
  if (exact && isNumberType(type))
    throw new FieldError("exact", "An exact format is for dates and times. A number takes styles.");

  const reading: Reading = { type, styles: enteredStyles(type, exact), formats: exact ? [exact] : undefined };
  const answer = (culture: Provider) => invariantForm(text, reading, culture);
  if (reading.styles !== undefined) blaming("styles", () => checkArguments(() => answer(rules)));
  const topics = exact ? [{ heading: "", format: exact, type }] : [];
  return { types: [type], answer, call: inBoth(parseCall(text, reading)), print: printCall(type), topics };
}

function enteredStyles(type: ParsedType, exact: string | undefined): number | undefined {
  const text = entered("styles")?.trim();
  if (!text) return undefined;
  if (type === "TimeSpan" && !exact) throw new FieldError("styles", "The styles of a TimeSpan need an exact format.");
  return blaming("styles", () => readStyles(text, type));
}

/** Styles that do not go together are wrong in every culture. A text that does not fit is each row's own result. */
function checkArguments(parse: () => unknown): void {
  try {
    parse();
  } catch (error) {
    if (error instanceof ArgumentException) throw error;
  }
}

function parseCall(text: string, { type, styles, formats = [] }: Reading): string {
  const flags = styles === undefined ? [] : [stylesCode(styles, type)];
  const rest = isNumberType(type) ? [...flags, "culture"] : [...formats.map(visibleJson), "culture", ...flags];
  return `${type}.${formats.length > 0 ? "ParseExact" : "Parse"}(${[visibleJson(text), ...rest].join(", ")})`;
}

function printCall(type: ParsedType): Code {
  if (!isNumberType(type)) return inBoth(`result.ToString("${type === "TimeSpan" ? "c" : "O"}")`);
  // All but a Decimal come as a plain number or bigint, which a cast gives its type again.
  const typed = type === "Decimal" ? "result" : `${type}(result)`;
  return { csharp: "result.ToString(CultureInfo.InvariantCulture)", typescript: `${typed}.toString()` };
}

/** The one name that has all the flags, or else a name for each. */
function stylesCode(styles: number, type: ParsedType): string {
  const { name, flags } = stylesOf(type);
  const names = Object.keys(flags);
  const whole = names.find((flag) => flags[flag] === styles);
  const isOneOfThem = (flag: string) => Number.isInteger(Math.log2(flags[flag])) && (styles & flags[flag]) !== 0;
  return (whole ? [whole] : names.filter(isOneOfThem)).map((flag) => `${name}.${flag}`).join(" | ");
}
