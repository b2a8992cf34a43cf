// The values of the whole-number and floating-point types, and what any cast reads from its argument.
import type { DecimalHalves } from "../../engines/number/decimal-halves";
import { DOUBLE, formatFloat } from "../../engines/number/float";
import { formatInteger } from "../../engines/number/integer";
import { INTEGER_BITS, type IntegerName, nearestDouble } from "../../engines/number/integer-type";
import type { NumberPlan } from "../../engines/number/plan";
import { SINGLE } from "../../engines/number/single";
import { OverflowException, quote, wrongArgument } from "../../ground/errors";
import { typeNameOf } from "../../ground/library-object";
import { isNumericValue, type Numeric, NumericValue } from "./numeric";

export type FloatName = "Single" | "Double";

/** A number that formats as one .NET type, such as `Int16(-1)`. */
export class TypedNumber extends NumericValue {
  /** @internal */
  declare readonly value: number | bigint;
  /** @internal */
  declare readonly type: IntegerName | FloatName;

  /** @internal */
  constructor(value: number | bigint, type: IntegerName | FloatName) {
    super();
    this.value = value;
    this.type = type;
  }

  /** Whether another number, bigint or cast of one has the same value. As in .NET, NaN equals NaN. */
  Equals(other: unknown): boolean {
    const bare = bareNumberOf(other);
    return bare !== undefined && compareNumbers(this.value, bare) === 0;
  }

  /** -1, 0 or 1 as this is below, equal to or above `other`. NaN is below every other number, and `null` below NaN. */
  CompareTo(other: number | bigint | TypedNumber | null): number {
    if (other === null) return 1;
    const bare = bareNumberOf(other);
    if (bare === undefined) throw wrongArgument("the other value", "a number or a bigint", other);
    return compareNumbers(this.value, bare);
  }

  /** The nearest JavaScript `number`. */
  toNumber(): number {
    return nearestDouble(this.value);
  }

  /** The bare `number` or `bigint`. */
  valueOf(): number | bigint {
    return this.value;
  }

  /** A Single has its shortest digits, as .NET writes it. A bigint is a string, since JSON has no place for it. */
  toJSON(): number | string {
    const { value } = this;
    if (typeof value === "bigint") return value.toString();
    if (this.type !== "Single" || !isFinite(value)) return value;
    return value < 0 ? -SINGLE.shortest(-value) : SINGLE.shortest(value);
  }

  /** @internal */
  get _typeName(): IntegerName | FloatName {
    return this.type;
  }

  /** @internal */
  [Symbol.toPrimitive](hint: string): string | number | bigint {
    return hint === "string" ? this.toString() : this.value;
  }

  /** @internal */
  _write(plan: NumberPlan): string {
    const { value, type } = this;
    if (type === "Double") return formatFloat(Number(value), plan, DOUBLE);
    if (type === "Single") return formatFloat(Number(value), plan, SINGLE);
    return formatInteger(value, INTEGER_BITS[type], plan);
  }
}

/** Nothing for a Decimal, or for what is no number. */
function bareNumberOf(value: unknown): number | bigint | undefined {
  if (typeof value === "number" || typeof value === "bigint") return value;
  return isNumericValue(value) && typeNameOf(value) !== "Decimal" ? (value as TypedNumber).value : undefined;
}

export function compareNumbers(left: number | bigint, right: number | bigint): number {
  // Two of one type are compared as they are, which is much the quickest way for bigints.
  if (typeof left === typeof right) {
    if (left < right) return -1;
    if (left > right) return 1;
  }
  const isLeftNaN = typeof left === "number" && isNaN(left);
  const isRightNaN = typeof right === "number" && isNaN(right);
  if (isLeftNaN || isRightNaN) return Number(isRightNaN) - Number(isLeftNaN);
  // QuickJS compares a negative bigint with a number wrongly.
  if (left < 0 && right < 0) return compareNumbers(-right, -left);
  if (left < right) return -1;
  return left > right ? 1 : 0;
}

/** The exact value of a cast's argument. */
export function exactValueOf(value: Numeric): number | bigint | DecimalHalves {
  if (typeof value === "number" || typeof value === "bigint") return value;
  if (typeNameOf(value) === "Decimal") return (value as DecimalHolder)._signed();
  if (isNumericValue(value)) return (value as TypedNumber).value;
  throw wrongArgument("the value", "a number, a bigint or a Decimal", value);
}

export function overflowError(value: Numeric | string, typeName: string): OverflowException {
  // Only a bigint can be too long to show whole.
  const shown = typeof value === "bigint" ? quote(value) : String(value);
  return new OverflowException(`${shown} is out of range for ${typeName}.`);
}

/** A Decimal, as far as the other casts know it: they do not bring its arithmetic into a bundle. */
interface DecimalHolder extends NumericValue {
  _signed(): DecimalHalves;
}
