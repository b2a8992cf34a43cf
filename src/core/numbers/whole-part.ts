// A number of any type, on its way to a whole-number type.

import { unitsAt } from "../../engines/number/decimal-bigint";
import { cutToScale, type DecimalHalves, isWholeDecimal } from "../../engines/number/decimal-halves";
import { roundDecimal } from "../../engines/number/decimal-rounding";
import { roundFloat } from "../../engines/number/rounding";
import type { Numeric } from "./numeric";
import { exactValueOf } from "./typed-number";

/** The value without its fraction. A `number` stays one, and so does a short `Decimal`. */
export function wholePartOf(value: Numeric): number | bigint {
  const exact = exactValueOf(value);
  if (typeof exact === "bigint") return exact;
  // Adding 0 turns -0 into 0.
  if (typeof exact === "number") return (exact < 0 ? Math.ceil(exact) : Math.floor(exact)) + 0;
  return wholeOfDecimal(cutToScale(exact, 0));
}

/** The nearest whole number, with a tie to even. */
export function nearestWholeOf(value: Numeric): number | bigint {
  const exact = exactValueOf(value);
  if (typeof exact === "bigint") return exact;
  if (typeof exact === "number") return roundFloat(exact, "halfEven") + 0;
  return wholeOfDecimal(roundDecimal(exact, 0, "halfEven"));
}

function wholeOfDecimal(whole: DecimalHalves): number | bigint {
  if (whole.high === 0) return whole.negative && whole.low > 0 ? -whole.low : whole.low;
  return whole.negative ? -unitsAt(whole, 0) : unitsAt(whole, 0);
}

export function hasFraction(value: Numeric): boolean {
  const exact = exactValueOf(value);
  return typeof exact === "object" ? !isWholeDecimal(exact) : typeof exact === "number" && exact % 1 !== 0;
}
