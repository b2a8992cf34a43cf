import { digitsOf, exactDigits, roundDigits } from "./digits";
import { formatInteger, isWithin } from "./integer";
import type { NumberPlan } from "./plan";
import { writeQuickly } from "./quick";
import { writeDigits } from "./write";

/** What sets Double and Single apart. */
export interface FloatType {
  /** The digits that a custom format sees. */
  customDigits: number;
  /** The digits that `G` and `R` write before they turn scientific. */
  roundTripDigits: number;
  /** The shortest decimal text that reads back as the magnitude. */
  shortest(magnitude: number): string;
}

export const DOUBLE: FloatType = {
  customDigits: 15,
  roundTripDigits: 17,
  // At two powers of two, .NET stops one digit short of what reads back.
  shortest: (magnitude) =>
    magnitude === Math.pow(2, -25) || magnitude === Math.pow(2, -958) ? magnitude.toPrecision(16) : "" + magnitude,
};

export function formatFloat(value: number, type: FloatType, plan: NumberPlan): string {
  const { letter, precision, data } = plan;
  if (!isFinite(value)) {
    return data.get(value > 0 ? "PositiveInfinitySymbol" : value < 0 ? "NegativeInfinitySymbol" : "NaNSymbol");
  }
  const magnitude = Math.abs(value);
  const isShortest = letter === "R" || (letter === "G" && precision < 1);
  const digits = isShortest ? digitsOf(type.shortest(magnitude)) : exactDigits(magnitude);
  return writeDigits(
    letter ? digits : roundDigits(digits, type.customDigits, true),
    value < 0 || 1 / value < 0,
    plan,
    true,
    isShortest ? type.roundTripDigits : precision,
  );
}

/** A JavaScript number is a Double that also takes `D`, `X` and `B` when it is an Int32 or an Int64. */
export function formatDouble(value: number, plan: NumberPlan): string {
  return writeQuickly(value, plan) || formatDoubleExactly(value, plan);
}

function formatDoubleExactly(value: number, plan: NumberPlan): string {
  // In this range, JavaScript's own text has the digits and the layout of `G`.
  if (plan.point && value >= 1e-4 && value < 1e15)
    return value % 1 ? `${value}`.split(".").join(plan.point) : `${value}`;
  return /[BDX]/.test(plan.letter) && value % 1 === 0 && isWithin(value, -0x8000000000000000, 0x8000000000000000)
    ? formatInteger(value, (value | 0) === value ? 32 : 64, plan)
    : formatFloat(value, DOUBLE, plan);
}
