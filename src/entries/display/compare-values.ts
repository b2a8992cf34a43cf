// The order of any two values in a sorted column.

import { isNumericValue, type NumericValue } from "../../core/numbers/numeric";
import { ArgumentException, quote, tagOf, wrongArgument } from "../../ground/errors";
import { compareAmounts, readAmount } from "../../shared/amount/amount";

/** A value as it is compared. Where a column holds several kinds, they go in the order of `RANKS`. */
export type Sortable =
  | { kind: "number"; nearest: number; exact: number | bigint | string | NumericValue; isInstant: boolean }
  | { kind: "text"; text: string }
  | { kind: "object"; value: Comparable };

interface Comparable {
  CompareTo?: unknown;
  compareTo?: unknown;
  valueOf?: unknown;
}

const RANKS = { number: 0, text: 1, object: 2 };

const SORTABLE = "a text, a number, a date or a value with CompareTo";

/** Nothing for a value that is missing or invalid. */
export function sortableOf(value: unknown): Sortable | undefined {
  if (value == null) return undefined;
  if (typeof value === "string") return { kind: "text", text: value };
  if (typeof value === "boolean") return numeric(Number(value));
  if (typeof value === "number" || typeof value === "bigint" || isNumericValue(value)) return numeric(value);
  if (typeof value !== "object") throw wrongArgument("a sorted value", SORTABLE, value);

  // Instants of every type count in milliseconds.
  const tag = tagOf(value);
  if (tag === "Date") return numeric((value as Date).getTime(), true);
  if (tag === "Temporal.Instant" || tag === "Temporal.ZonedDateTime") {
    return numeric(`${(value as { epochNanoseconds: bigint }).epochNanoseconds}e-6`, true);
  }
  return { kind: "object", value };
}

function numeric(exact: number | bigint | string | NumericValue, isInstant = false): Sortable | undefined {
  const nearest = isNumericValue(exact) ? exact.toNumber() : Number(exact);
  return Number.isNaN(nearest) ? undefined : { kind: "number", nearest, exact, isInstant };
}

export function compareValues(left: Sortable, right: Sortable, compareTexts: (one: string, other: string) => number) {
  if (left.kind === "text" && right.kind === "text") return compareTexts(left.text, right.text);
  if (left.kind === "object" && right.kind === "object") return compareObjects(left.value, right.value);
  if (left.kind === "number" && right.kind === "number") {
    if (left.nearest !== right.nearest) return left.nearest < right.nearest ? -1 : 1;
    // A double cannot tell long numbers apart.
    const isSettled = left.exact === right.exact || !Number.isFinite(left.nearest);
    return isSettled ? 0 : compareAmounts(readAmount(left.exact), readAmount(right.exact));
  }
  checkNoDateIsSetApart(left, right);
  checkNoDateIsSetApart(right, left);
  return RANKS[left.kind] - RANKS[right.kind];
}

/** A column with all its `Date`s before all its `DateTime`s would look sorted by time, and not be. */
function checkNoDateIsSetApart(one: Sortable, other: Sortable): void {
  if (one.kind === "number" && one.isInstant && other.kind === "object") {
    throw new ArgumentException(`Cannot sort a Date or a Temporal instant together with ${quote(other.value)}.`);
  }
}

function compareObjects(left: Comparable, right: Comparable): number {
  if (isTemporal(left) || isTemporal(right)) return compareTemporal(left, right);
  const compare = left.CompareTo ?? left.compareTo;
  if (typeof compare === "function") return compare.call(left, right);
  return comparePrimitives(primitiveOf(left), primitiveOf(right));
}

function comparePrimitives(left: number | bigint | string, right: number | bigint | string): number {
  if (left < right) return -1;
  return left > right ? 1 : 0;
}

/** What an object such as a Moment.js date gives for `<`. */
function primitiveOf(value: Comparable): number | bigint | string {
  const primitive: unknown = typeof value.valueOf === "function" ? value.valueOf() : value;
  if (typeof primitive === "number" || typeof primitive === "bigint" || typeof primitive === "string") return primitive;
  throw wrongArgument("a sorted value", SORTABLE, value);
}

function isTemporal(value: object): boolean {
  return tagOf(value).startsWith("Temporal.");
}

function compareTemporal(left: object, right: object): number {
  if (tagOf(left) !== tagOf(right)) throw new ArgumentException(`Cannot sort ${quote(left)} with ${quote(right)}.`);
  // Temporal has no order for the days of a year, but their texts have one.
  if (tagOf(left) === "Temporal.PlainMonthDay") return comparePrimitives(String(left), String(right));
  const type: object = left.constructor;
  try {
    return (type as { compare(one: object, other: object): number }).compare(left, right);
  } catch (error) {
    throw new ArgumentException(`Cannot sort ${left} with ${right}: ${(error as Error).message}`);
  }
}
