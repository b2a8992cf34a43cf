// Finds where the digits of a typed number start and end, and reads the whole text.

import { OverflowException, quote } from "../../../ground/errors";
import { layoutsOf } from "../../../ground/number-layouts";
import { standsAt } from "../../../ground/text";
import { withReason } from "./reasons";
import { type Mantissa, readMantissa } from "./separators";
import { affixOf, isOwnSymbol, readSurroundings } from "./surroundings";
import { refusal, type TypedText } from "./typed-text";

export interface TypedNumber extends Mantissa {
  negative: boolean;
  hasExponent: boolean;
  /** The magnitude with all of its digits, as the invariant culture reads it. */
  invariant: string;
  value: number;
}

/** From the first digit of a plain text to just after its last. */
export function digitRange(plain: string): [start: number, end: number] | undefined {
  const start = plain.search(/\d/);
  if (start < 0) return undefined;
  let end = plain.length;
  while (!/\d/.test(plain[end - 1])) end--;
  return [start, end];
}

export function readTypedNumber(typed: TypedText): TypedNumber {
  const { plain } = typed;
  const range = digitRange(plain);
  if (!range) throw refusal(typed, plain.length, "noDigits", "a digit");
  const [firstDigit, digitsEnd] = range;
  const start = firstDigit - leadingPoint(typed, firstDigit).length;
  const dash = dashForDecimals(typed, digitsEnd);
  const end = digitsEnd + (dash ? 0 : trailingPoint(typed, digitsEnd).length);

  const before = affixOf(typed, "before", 0, start);
  const after = affixOf(typed, "after", end + dash.length, plain.length);
  const { negative, style } = readSurroundings(typed, before, after);
  if (start < firstDigit) checkDashBeforePoint(typed, start, style === "Currency");
  if (after.words.endsWith(".")) checkDashAfterSymbol(typed, after.position + after.words.length);

  const exponent = /e[+-]?\d+$/i.exec(plain.slice(start, end))?.[0] ?? "";
  const mantissa = readMantissa(typed, start, end - exponent.length, style);
  const invariant = `0${mantissa.groups.join("")}.${mantissa.decimals ?? ""}${exponent}`;
  const magnitude = Number(invariant);
  if (magnitude === Infinity) {
    throw withReason(new OverflowException(`${quote(typed.original)} is too large for a number.`), "tooLarge");
  }
  const value = negative && magnitude > 0 ? -magnitude : magnitude;
  return { ...mantissa, negative, hasExponent: exponent !== "", invariant, value };
}

function decimalSeparators({ data }: TypedText): string[] {
  return [data.lookUp("NumberDecimalSeparator"), data.lookUp("CurrencyDecimalSeparator")];
}

/** The point of ".5", if there is one. The dot of "kr.5" belongs to the symbol. */
function leadingPoint(typed: TypedText, firstDigit: number): string {
  const before = typed.plain.slice(0, firstDigit);
  // Cape Verde has "$" for a decimal separator, but "$5" is five dollars there too.
  const points = [".", ",", ...decimalSeparators(typed)].filter((mark) => !/\p{Sc}/u.test(mark));
  const point = points.find((mark) => before.endsWith(mark)) ?? "";
  if (point !== ".") return point;

  const { words } = affixOf(typed, "before", 0, firstDigit);
  if (isOwnSymbol(typed, words)) return "";
  if (!/[\p{L}\p{M}/]\.$/u.test(words)) return point;
  // A code or a lone capital has no dot of its own, but people give it one.
  if (/^([A-Z]|[A-Z]{3})\.$/.test(words)) {
    throw refusal(
      typed,
      firstDigit - 1,
      "ambiguousSeparator",
      'a space or a 0 beside ".", which could end the currency or start the decimals',
    );
  }
  return "";
}

function trailingPoint(typed: TypedText, end: number): string {
  return decimalSeparators(typed).find((mark) => standsAt(typed.plain, mark, end)) ?? "";
}

/** What says that a price has no decimals, and is no minus: "5,-", "20.–", "5,--", Sweden's "5:-", India's "5/-". */
function dashForDecimals(typed: TypedText, end: number): string {
  const point = [...decimalSeparators(typed), ".", ",", ":", "/"].find((mark) => standsAt(typed.plain, mark, end));
  if (point === undefined) return "";
  // Where a minus follows the number, a second dash is that minus.
  const dashes = negativeLayout(typed).includes("n-") ? /^ ?[-=]/ : /^ ?(--?|=)/;
  const dash = dashes.exec(typed.plain.slice(end + point.length));
  return dash ? point + dash[0] : "";
}

function negativeLayout({ data }: TypedText): string {
  return layoutsOf("CurrencyNegativePattern")[data.lookUp("CurrencyNegativePattern")];
}

/** Outside English, the price "Fr. –.50" is fifty centimes. */
function checkDashBeforePoint(typed: TypedText, point: number, hasCurrency: boolean): void {
  if (typed.plain[point - 1] !== "-" || /^(en\b|$)/.test(typed.data.cultureName)) return;
  const isLongDash = /[–—]/.test(typed.original[typed.origins[point - 1]]);
  if (hasCurrency || isLongDash) {
    throw refusal(
      typed,
      point - 1,
      "ambiguousSign",
      "a 0 before the decimals, since this dash could be a minus or stand for zero",
    );
  }
}

/** The price "20 Fr.–" is twenty francs, unless the culture puts its minus there. */
function checkDashAfterSymbol(typed: TypedText, position: number): void {
  if (typed.plain[position] === "-" && !negativeLayout(typed).endsWith("$-")) {
    throw refusal(
      typed,
      position,
      "ambiguousSign",
      "a minus before the number, since this dash could also stand for no decimals",
    );
  }
}
