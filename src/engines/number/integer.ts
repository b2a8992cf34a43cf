// Formats whole numbers.
import { Code } from "../../ground/code";
import { padWithZeros } from "../../ground/text";
import { writeBits } from "./bits";
import { scaledDigits, wholePart } from "./digits";
import { exactDigits } from "./float-digits";
import { isBigInteger, nearestDouble, UNBOUNDED } from "./integer-type";
import { checkTakesRoundTrip, type NumberPlan } from "./plan";
import { UNITS_LIMIT } from "./units";
import { writeDigits, writeUnits } from "./write";

/** Formats a whole number of a type that is `bits` wide. */
export function formatInteger(value: number | bigint, bits: number, plan: NumberPlan): string {
  const { kind, wantedDigits } = plan;
  if (kind === "bits") return writeBits(value, bits, plan);
  if (bits !== UNBOUNDED) checkTakesRoundTrip(plan);
  // To a BigInteger, `G` and `R` are `D`.
  const showsEveryDigit = kind === "digits" || (kind === "general" && (wantedDigits < 1 || bits === UNBOUNDED));
  return showsEveryDigit ? writeWhole(integerText(value), plan) : writeInSection(value, plan);
}

/** Gives a whole number's invariant text the culture's sign, and the format's zeros. */
export function writeWhole(text: string, { wantedDigits, negativeSign }: NumberPlan): string {
  if (negativeSign === "-" && text.length > wantedDigits) return text;
  if (text.charCodeAt(0) !== Code.Minus) return padWithZeros(text, wantedDigits);
  return negativeSign + padWithZeros(text.slice(1), wantedDigits);
}

function writeInSection(value: number | bigint, plan: NumberPlan): string {
  const nearest = nearestDouble(value);
  const negative = nearest < 0;
  if (Math.abs(nearest) < UNITS_LIMIT) return writeUnits(Math.abs(nearest), 0, negative, plan, false);
  return writeDigits(scaledDigits(integerText(negative ? -value : value), 0), negative, plan, false);
}

/** Every digit, after a hyphen if the value is negative. */
export function integerText(value: number | bigint): string {
  if (typeof value === "bigint") return value.toString();
  // A larger number's own text is only the shortest that reads back.
  if (Math.abs(value) < UNITS_LIMIT) return `${value}`;
  return (value < 0 ? "-" : "") + wholePart(exactDigits(Math.abs(value)));
}

export function formatBigInt(value: bigint, plan: NumberPlan): string {
  // The comparison is slow, and most formats write Int64, UInt64 and BigInteger alike.
  const widthMatters = plan.kind === "bits" || (plan.kind === "general" && (plan.wantedDigits > 0 || plan.isFramework));
  return formatInteger(value, widthMatters && isBigInteger(value) ? UNBOUNDED : 64, plan);
}
