import { ArgumentException, ArithmeticException } from "../../ground/errors";
import type { Numeric } from "./numeric";

/** What C#'s `Math` does for every numeric type. Each argument is first cast to the type. */
export interface NumberOrdering<Value, Argument = Numeric> {
  /**
   * The value without its sign.
   * @throws OverflowException for the `MinValue` of a signed whole-number type.
   */
  Abs(value: Argument): Value;
  /** The smaller of two values. */
  Min(left: Argument, right: Argument): Value;
  /** The larger of two values. */
  Max(left: Argument, right: Argument): Value;
  /**
   * The value, or the bound that it is past.
   * @throws ArgumentException if `min` is above `max`.
   */
  Clamp(value: Argument, min: Argument, max: Argument): Value;
  /**
   * -1, 0 or 1.
   * @throws ArithmeticException for NaN.
   */
  Sign(value: Argument): number;
}

/** How the values of one type are ordered. */
interface Order<Value, Argument> {
  operand(value: Argument | 0): Value;
  /** -1, 0 or 1; NaN if either value is. */
  compare(left: Value, right: Value): number;
  abs(value: Value): Value;
  /** Where `compare` does not decide them. */
  min?(left: Value, right: Value): Value;
  max?(left: Value, right: Value): Value;
}

/** Of two equal values, such as the decimals 1.0 and 1.00, `Min` gives the second and `Max` the first, as in .NET. */
export function orderingOf<Value, Argument = Numeric>(order: Order<Value, Argument>): NumberOrdering<Value, Argument> {
  const { operand, compare, abs } = order;
  const smaller = order.min ?? ((left, right) => (compare(left, right) < 0 ? left : right));
  const larger = order.max ?? ((left, right) => (compare(left, right) < 0 ? right : left));
  return {
    Abs: (value) => abs(operand(value)),
    Min: (left, right) => smaller(operand(left), operand(right)),
    Max: (left, right) => larger(operand(left), operand(right)),
    Clamp(value, min, max) {
      const lowest = operand(min);
      const highest = operand(max);
      if (compare(lowest, highest) > 0) {
        throw new ArgumentException(`Expected min to be at most max, but got ${min} and ${max}.`);
      }
      return smaller(highest, larger(operand(value), lowest));
    },
    Sign(value) {
      const sign = compare(operand(value), operand(0));
      if (isNaN(sign)) throw new ArithmeticException("NaN has no sign.");
      return sign;
    },
  };
}
