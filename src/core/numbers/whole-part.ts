// A number of any type, on its way to a whole-number type.
import { isWholeDecimal } from "../../engines/number/decimal";
import { UNITS_DIGITS } from "../../engines/number/units";
import type { Numeric } from "./numeric";
import { exactValueOf } from "./typed-number";

/** The value without its fraction. A `number` stays one, and so does a short `Decimal`. */
export function wholePartOf(value: Numeric): number | bigint {
  const exact = exactValueOf(value);
  if (typeof exact === "bigint") return exact;
  // Adding 0 turns -0 into 0.
  if (typeof exact === "number") return (exact < 0 ? Math.ceil(exact) : Math.floor(exact)) + 0;
  const digits = exact.units.slice(0, Math.max(exact.units.length - exact.scale, 0));
  if (digits === "") return 0;
  const text = exact.negative ? `-${digits}` : digits;
  return digits.length <= UNITS_DIGITS ? Number(text) : BigInt(text);
}

export function hasFraction(value: Numeric): boolean {
  const exact = exactValueOf(value);
  return typeof exact === "object" ? !isWholeDecimal(exact) : typeof exact === "number" && exact % 1 !== 0;
}
