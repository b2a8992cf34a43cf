// The class behind `Decimal`, whose members are documented in decimal.ts.
import { numberDataOf } from "../../cultures/number-data";
import { decimalOfFloat } from "../../engines/number/conversions";
import { formatDecimalHalves } from "../../engines/number/decimal";
import { divideDecimals, remainderOfDecimals } from "../../engines/number/decimal-division";
import {
  compareDecimals,
  type DecimalHalves,
  decimalOfDigits,
  decimalOfUnits,
  isZeroDecimal,
  withSign,
} from "../../engines/number/decimal-halves";
import { multiplyDecimals } from "../../engines/number/decimal-product";
import { addDecimals, subtractDecimals } from "../../engines/number/decimal-sum";
import { decimalText } from "../../engines/number/decimal-text";
import { DOUBLE } from "../../engines/number/float";
import { integerText } from "../../engines/number/integer";
import { nearestDouble } from "../../engines/number/integer-type";
import type { NumberPlan } from "../../engines/number/plan";
import { SINGLE } from "../../engines/number/single";
import { UNITS_LIMIT } from "../../engines/number/units";
import { isReadable } from "../../engines/parse/failure";
import { readDecimal } from "../../engines/parse/number/decimal";
import { NumberStyles } from "../../ground/enums";
import { DivideByZeroException } from "../../ground/errors";
import { typeNameOf } from "../../ground/library-object";
import { parseError } from "../parsing/errors";
import { type DecimalOperand, isNumericValue, type Numeric, NumericValue } from "./numeric";
import { exactValueOf, overflowError } from "./typed-number";

export class DecimalValue extends NumericValue {
  /** The invariant text, for a console or a failed assertion to show. */
  declare readonly value: string;
  /** A zero is positive here. */
  declare readonly _halves: DecimalHalves;
  /** .NET has a negative zero, which equals zero and has the same text. So this field is not enumerable. */
  declare readonly _isNegativeZero?: true;

  constructor(halves: DecimalHalves) {
    super();
    const isNegativeZero = isZeroDecimal(halves) && halves.negative;
    this.value = decimalText(halves);
    this._halves = isNegativeZero ? withSign(halves, false) : halves;
    if (isNegativeZero) Object.defineProperty(this, "_isNegativeZero", { value: true });
  }

  get Scale(): number {
    return this._halves.scale;
  }

  Add(other: DecimalOperand): DecimalValue {
    return decimalValue(addDecimals(this._signed(), halvesOf(other)) ?? overflow(this, "+", other));
  }

  Subtract(other: DecimalOperand): DecimalValue {
    return decimalValue(subtractDecimals(this._signed(), halvesOf(other)) ?? overflow(this, "-", other));
  }

  Multiply(other: DecimalOperand): DecimalValue {
    return decimalValue(multiplyDecimals(this._signed(), halvesOf(other)) ?? overflow(this, "*", other));
  }

  Divide(divisor: DecimalOperand): DecimalValue {
    return decimalValue(divideDecimals(this._signed(), checkDivisor(this, divisor)) ?? overflow(this, "/", divisor));
  }

  Remainder(divisor: DecimalOperand): DecimalValue {
    return decimalValue(remainderOfDecimals(this._signed(), checkDivisor(this, divisor)));
  }

  Negate(): DecimalValue {
    return decimalValue(withSign(this._halves, !this._signed().negative));
  }

  Equals(other: unknown): boolean {
    return areEqual(this, other);
  }

  CompareTo(other: DecimalOperand | null): number {
    return other === null ? 1 : compareDecimals(this._halves, halvesOf(other));
  }

  toNumber(): number {
    return Number(this.value);
  }

  toString(): string {
    return this.value;
  }

  toJSON(): string {
    return this.value;
  }

  get _typeName(): "Decimal" {
    return "Decimal";
  }

  /** The halves, with the sign that a zero has. */
  _signed(): DecimalHalves {
    const halves = this._halves;
    return isZeroDecimal(halves) && this._isNegativeZero ? withSign(halves, true) : halves;
  }

  _write(plan: NumberPlan): string {
    return formatDecimalHalves(this._halves, this.value, plan);
  }
}

export function decimalValue(halves: DecimalHalves): DecimalValue {
  return new DecimalValue(halves);
}

/** The first test is the quick one. The second knows a value of the other build. */
export function isDecimal(value: unknown): value is DecimalValue {
  return value instanceof DecimalValue || (typeof value === "object" && typeNameOf(value) === "Decimal");
}

function overflow(value: DecimalValue, operator: string, operand: DecimalOperand): never {
  throw overflowError(`${value.toString()} ${operator} ${decimalText(halvesOf(operand))}`, "Decimal");
}

function checkDivisor(dividend: DecimalValue, divisor: DecimalOperand): DecimalHalves {
  const halves = halvesOf(divisor);
  if (isZeroDecimal(halves)) throw new DivideByZeroException(`${dividend.toString()} cannot be divided by zero.`);
  return halves;
}

/** Whether both are numbers, and the same as decimals. A text is no number here. */
export function areEqual(left: unknown, right: unknown): boolean {
  const first = halvesOfAny(left);
  const second = halvesOfAny(right);
  return first !== undefined && second !== undefined && compareDecimals(first, second) === 0;
}

function halvesOfAny(value: unknown): DecimalHalves | undefined {
  if (isDecimal(value)) return value._halves;
  const isNumeric = typeof value === "number" || typeof value === "bigint" || isNumericValue(value);
  return isNumeric ? halvesOfNumber(value) : undefined;
}

/** The cast to `decimal`. */
export function halvesOf(value: DecimalOperand): DecimalHalves {
  if (isDecimal(value)) return value._signed();
  if (typeof value === "string") return halvesOfText(value);
  const halves = halvesOfNumber(value);
  if (!halves) throw overflowError(value, "Decimal");
  return halves;
}

function halvesOfText(text: string): DecimalHalves {
  const halves = isReadable(text) ? readDecimal(text, NumberStyles.Float, numberDataOf("")) : undefined;
  if (!halves) throw parseError("Decimal", text, "");
  return halves;
}

/** Nothing if the value is out of range. */
function halvesOfNumber(value: Numeric): DecimalHalves | undefined {
  const exact = exactValueOf(value);
  if (typeof exact === "object") return exact;
  const type = typeof value === "number" ? "Double" : typeNameOf(value);
  const nearest = nearestDouble(exact);
  if (type === "Single") return decimalOfFloat(nearest, SINGLE.precision);
  const isShortWhole = Math.floor(nearest) === nearest && Math.abs(nearest) < UNITS_LIMIT;
  if (isShortWhole) return decimalOfUnits(nearest < 0, Math.abs(nearest), 0);
  if (type === "Double") return decimalOfFloat(nearest, DOUBLE.precision);
  const digits = integerText(exact < 0 ? -exact : exact);
  return decimalOfDigits(exact < 0, digits, digits.length);
}
