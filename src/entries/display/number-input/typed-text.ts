// A text that a person typed or pasted, with ASCII digits and signs and no direction marks.

import { checkText } from "../../../ground/checks";
import type { NumberData } from "../../../ground/culture-data";
import { FormatException, misfit } from "../../../ground/errors";
import { standsAt } from "../../../ground/text";
import { type NumberInputError, type NumberInputReason, withReason } from "./reasons";

export interface TypedText {
  original: string;
  plain: string;
  /** For each position in `plain`, and for its end, the position in `original`. */
  origins: number[];
  data: NumberData;
}

const INVISIBLE = /[\u00ad\u061c\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g;
const MINUS = /[\u2010-\u2015\u207b\u208b\u2212\u2796\ufe63\uff0d]/;
const WIDE_MARK = /[（）＋，．％]/;
const DIGIT = /\p{Nd}/u;

export function readTypedText(text: string, data: NumberData): TypedText {
  const original = checkLength(text);
  const negativeSign = visible(data.lookUp("NegativeSign"));
  const origins: number[] = [];
  let plain = "";
  for (let position = 0; position < original.length; ) {
    const isNegativeSign = negativeSign !== "" && standsAt(original, negativeSign, position);
    const piece = isNegativeSign ? negativeSign : String.fromCodePoint(original.codePointAt(position) as number);
    const replacement = isNegativeSign ? "-" : plainCharacter(piece);
    for (let unit = 0; unit < replacement.length; unit++) origins.push(position);
    plain += replacement;
    position += piece.length;
  }
  origins.push(original.length);
  return { original, plain, origins, data };
}

function checkLength(text: string): string {
  try {
    return checkText("text", text);
  } catch (error) {
    throw error instanceof FormatException ? withReason(error, "tooManyDigits") : error;
  }
}

export function visible(text: string): string {
  return text.replace(INVISIBLE, "");
}

function plainCharacter(character: string): string {
  if (character < "\x80") return character;
  if (DIGIT.test(character)) return String(digitValue(character));
  if (MINUS.test(character)) return "-";
  if (WIDE_MARK.test(character)) return character.normalize("NFKC");
  return character === "٪" ? "%" : visible(character);
}

/** Unicode keeps decimal digits in runs of ten, zero first. */
function digitValue(digit: string): number {
  const code = digit.codePointAt(0) as number;
  let before = 0;
  while (DIGIT.test(String.fromCodePoint(code - before - 1))) before++;
  return before % 10;
}

/** The error for a fault at a position of the plain text. */
export function refusal(
  typed: TypedText,
  position: number,
  reason: NumberInputReason,
  expected: string,
): NumberInputError {
  const { original, origins, data } = typed;
  return withReason(misfit("number", original, origins[position], expected, data.cultureName), reason);
}
