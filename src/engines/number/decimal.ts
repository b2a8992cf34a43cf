// The formats of a `System.Decimal`. None of this needs BigInt.
import { Code } from "../../ground/code";
import { padWithZeros } from "../../ground/text";
import { type DecimalHalves, MAXIMUM_UNITS } from "./decimal-halves";
import { digitsOf } from "./digits";
import { checkTakesRoundTrip, type NumberPlan } from "./plan";
import { UNITS_LIMIT } from "./units";
import { writeDigits, writeGeneral, writePlainText, writeUnits } from "./write";

/** `text` is the value's `decimalText`. */
export function formatDecimalHalves(value: DecimalHalves, text: string, plan: NumberPlan): string {
  const { negative, high, low, scale } = value;
  if (high > 0 || plan.kind === "general") return formatDecimalText(text, plan);
  return writeUnits(low, scale, negative && low > 0, plan, false);
}

function formatDecimalText(text: string, plan: NumberPlan): string {
  const negative = text.charCodeAt(0) === Code.Minus;
  const magnitude = negative ? text.slice(1) : text;
  if (plan.kind !== "general") return writeDigits(digitsOf(magnitude), negative, plan, false);
  checkTakesRoundTrip(plan);
  // With no precision, the zeros of the scale stay. `G0` drops them.
  if (plan.wantedDigits < 0) return writePlainText(magnitude, negative, plan);
  return writeGeneral(digitsOf(magnitude), negative, plan, plan.wantedDigits || MAXIMUM_UNITS.length);
}

/** An amount of any size: `units` (digits with no leading zero, so none for 0) over 10 to the power of `scale`. */
export interface DecimalParts {
  negative: boolean;
  units: string;
  scale: number;
}

/** Formats an amount of any size as a decimal is formatted. */
export function formatDecimal({ negative, units, scale }: DecimalParts, plan: NumberPlan): string {
  const hasSign = negative && units !== "";
  const isShort = plan.kind !== "general" && Number(units) < UNITS_LIMIT;
  if (isShort) return writeUnits(Number(units), scale, hasSign, plan, false);
  const digits = padWithZeros(units, scale + 1);
  const point = digits.length - scale;
  const magnitude = scale === 0 ? digits : `${digits.slice(0, point)}.${digits.slice(point)}`;
  return formatDecimalText(hasSign ? `-${magnitude}` : magnitude, plan);
}
