// What a culture reads in a text, for the command line and the playground.

import { DateTime } from "../../core/dates";
import { Double } from "../../core/numbers";
import { dateDataOf } from "../../cultures/date-data";
import type { Provider } from "../../ground/culture-data";
import { DateTimeStyles, NumberStyles, TimeSpanStyles } from "../../ground/enums";
import { ArgumentException, quote } from "../../ground/errors";
import {
  DATE_TYPE_NAMES,
  DATE_TYPES,
  type DateTypeName,
  isNumberType,
  NUMBER_TYPE_NAMES,
  type NumberTypeName,
  parseNumber,
} from "./values";

export type ParsedType = NumberTypeName | DateTypeName;

export const PARSED_TYPES: ParsedType[] = [...NUMBER_TYPE_NAMES, ...DATE_TYPE_NAMES];

/** How to read a text. */
export interface Reading {
  type: ParsedType;
  /** With none, the type's own apply. */
  styles?: number;
  /** The exact formats of a date or a time. */
  formats?: string[];
}

/** What no number has. */
const DATE_SHAPES = [
  /\d([./-]) ?\d{1,2}\1 ?\d/, // 5.3.2024, but not 1.234.567
  /\d\d?\. ?\d\d?\.$/, // 5.3.
  /\d[:/]\d/, // 14:30 and 3/5
  /\d{4}-\d\d/, // 2024-03
  /\d ?[年月日년월일]/,
];

/** The value in a text, as invariant text that loses nothing. */
export function invariantForm(text: string, { type, styles, formats }: Reading, culture: Provider): string {
  if (isNumberType(type)) return parseNumber(type, text, styles, culture).toString();
  // The five types have the same parsers, so one of them can stand for all.
  const Type = DATE_TYPES[type] as typeof DateTime;
  const value = formats
    ? Type.ParseExact(text, formats, culture, styles)
    : Type.Parse(text, culture, type === "TimeSpan" ? undefined : styles);
  return type === "TimeSpan" ? value.toString() : value.ToString("O");
}

/** The shape decides, and not what happens to parse: `DateTime.Parse` takes fr-FR "1.5" for the first of May. */
export function isMeantAsDate(text: string, culture: string): boolean {
  if (DATE_SHAPES.some((shape) => shape.test(text))) return true;
  if (Double.TryParse(text, NumberStyles.Any, culture) !== undefined) return false;
  const words = text.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? [];
  if (words.length === 0) return false;
  const known = dateWords(culture);
  return words.some((word) => known.includes(word)) || DateTime.TryParse(text, culture) !== undefined;
}

/** The names of months, in the culture and in English, so that "31 February" is reported as the bad date that it is. */
function dateWords(culture: string): string[] {
  const lists = ["MonthNames", "MonthGenitiveNames", "AbbreviatedMonthNames"] as const;
  const names = [culture, ""].flatMap((name) => lists.flatMap((list) => dateDataOf(name).lookUp(list)));
  return names.map((name) => name.toLowerCase().replace(/\.$/, ""));
}

/** The enum whose flags a type's parsers take. */
export function stylesOf(type: ParsedType): { name: string; flags: Record<string, number> } {
  if (isNumberType(type)) return { name: "NumberStyles", flags: NumberStyles };
  if (type === "TimeSpan") return { name: "TimeSpanStyles", flags: TimeSpanStyles };
  return { name: "DateTimeStyles", flags: DateTimeStyles };
}

/** Names or numbers, with commas or bars between them. */
export function readStyles(text: string, type: ParsedType): number {
  return text.split(/[,|]/).reduce((styles, word) => styles | readStyle(word.trim(), stylesOf(type).flags), 0);
}

function readStyle(word: string, flags: Record<string, number>): number {
  if (/^\d+$/.test(word)) return Number(word);
  const names = Object.keys(flags);
  const name = names.find((candidate) => candidate.toLowerCase() === word.toLowerCase());
  if (!name) throw new ArgumentException(`Unknown style ${quote(word)}: expected ${names.join(", ")}`);
  return flags[name];
}
