// `[Range]`, which converts a value to the type of its limits, and then compares.

import { Double, Int32 } from "../../core/numbers/casts";
import { Decimal } from "../../core/numbers/decimal";
import { bindValue } from "./bind-value";
import { type BoundNumber, type BoundValue, type FieldType, isNumberType, typeNamed } from "./field-types";

export interface Range {
  type: FieldType;
  minimum: Limit;
  maximum: Limit;
}

interface Limit {
  value: BoundValue;
  isExclusive: boolean;
}

/** The `[Range]` of a field, unless it has none whose limits we can read. */
export function rangeOf(element: Element, fieldType: FieldType): Range | undefined {
  const attribute = (name: string) => element.getAttribute(`data-val-range-${name}`);
  const type = typeNamed(attribute("type")) ?? likelyType(fieldType, [attribute("min"), attribute("max")]);
  const [minimum, maximum] = ["min", "max"].map((end) => {
    // MVC's own text of a time has no fraction, and that of a TimeOnly has no seconds.
    const value = bindValue(type, attribute(`${end}-exact`) ?? attribute(end), "");
    return value === undefined ? undefined : { value, isExclusive: attribute(`${end}-exclusive`) === "true" };
  });
  return minimum && maximum && { type, minimum, maximum };
}

/** MVC writes `[Range(1, 100)]` and `[Range(1.0, 100.0)]` alike. The first accepts all that the second does. */
function likelyType(fieldType: FieldType, limits: (string | null)[]): FieldType {
  const areWhole = limits.every((limit) => bindValue(Int32, limit, "") !== undefined);
  return isNumberType(fieldType) && areWhole ? Int32 : fieldType;
}

export function isInRange(value: BoundValue, fieldType: FieldType, { type, minimum, maximum }: Range): boolean {
  const converted = converter(fieldType, type)?.(value as BoundNumber);
  if (converted === undefined) return false;
  return (
    isBefore(minimum.value, converted, minimum.isExclusive) && isBefore(converted, maximum.value, maximum.isExclusive)
  );
}

/** Limits that are an `int` or a `double` take any number. Others take only their own type. */
function converter(from: FieldType, to: FieldType): ((value: BoundNumber) => BoundValue) | undefined {
  if (from === to) return (value) => value;
  if (!isNumberType(from)) return undefined;
  if (to === Int32) return roundedToEven;
  return to === Double ? (value) => Double(value).toNumber() : undefined;
}

/** As `Convert.ToInt32` rounds: 100.5 is 100. */
function roundedToEven(value: BoundNumber): number {
  return typeof value === "object" ? Decimal.Round(value).toNumber() : Double.Round(Number(value));
}

/** Both are of one type. NaN is in no range. */
function isBefore(first: BoundValue, second: BoundValue, isExclusive: boolean): boolean {
  if (typeof first !== "object") return isExclusive ? first < (second as number) : first <= (second as number);
  const order = first.CompareTo(second as never);
  return isExclusive ? order < 0 : order <= 0;
}
