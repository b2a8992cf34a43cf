// Intl exposes no patterns, so they are rebuilt from the parts of a formatted sample.

import type { Part } from "../../ground/intl/formatters";
import { repeat } from "../../ground/text";

/** How to write the fields that a sample's parts do not tell by themselves. */
interface FieldLetters {
  hour: "h" | "H";
  /** Tells `MMM` from `MMMM` for a month's name. */
  ofMonthName(name: string): string;
  /** Tells `ddd` from `dddd`. */
  ofDayName(name: string): string;
}

const LETTERS: Record<string, string | undefined> = {
  day: "d",
  month: "M",
  minute: "m",
  second: "s",
  era: "g",
  dayPeriod: "tt",
};

/** Rebuilds a .NET pattern from a sample whose day, month and time fields have one digit. */
export function patternOf(parts: Part[], letters: FieldLetters): string {
  return parts.map((part) => patternOfPart(part, letters)).join("");
}

function patternOfPart({ type, value }: Part, letters: FieldLetters): string {
  if (type === "year") return "yyyy";
  if (type === "weekday") return letters.ofDayName(value);
  const letter = type === "hour" ? letters.hour : LETTERS[type];
  if (!letter) return quoteLiteral(value);
  // A field with two digits was padded.
  if (/^\d+$/.test(value)) return repeat(letter, value.length);
  return type === "month" ? letters.ofMonthName(value) : letter;
}

/** CLDR quotes words in the Latin, Greek and Cyrillic alphabets, and parsing relies on that. */
function quoteLiteral(text: string): string {
  return text.replace(/['"%\\]/g, "\\$&").replace(/[a-z\xc0-\u052f]+(?: [a-z]+)*/gi, "'$&'");
}

/** The text between the first field of a pattern and the next, unquoted. `letters` are those of the fields. */
export function separatorOf(pattern: string, letters: string): string | undefined {
  const field = `[${letters}]`;
  const literal = `(?:'[^']*'|[^'${letters}])`;
  return new RegExp(`^${literal}*${field}+(${literal}+)${field}`).exec(pattern)?.[1].replace(/'/g, "");
}
