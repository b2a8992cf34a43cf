import type { DateOnly, DateTime, DateTimeOffset, TimeOnly, TimeSpan } from "../../../core/dates";
import type { Int64 } from "../../../core/numbers/casts";
import type { Decimal } from "../../../core/numbers/decimal";
import { FormatException, quote, tagOf, wrongArgument } from "../../../ground/errors";
import { nameOfType } from "../../../shared/name-of-type";
import { readDateOnly, readDateTime, readDateTimeOffset, readTimeOnly, readTimeSpan } from "./dates";
import { hasFewDigits, readDecimal, readInt64, readUInt64 } from "./numbers";

/** What `jsonReviver` can make of a property. `UInt64` has the same type as `Int64`. */
export type JsonType =
  | typeof DateTime
  | typeof DateTimeOffset
  | typeof DateOnly
  | typeof TimeOnly
  | typeof TimeSpan
  | typeof Decimal
  | typeof Int64;

/** The second argument of `JSON.parse`. Newer engines pass it the `source` text of a value. */
export type JsonReviver = (this: unknown, key: string, value: unknown, context?: { source?: string }) => unknown;

interface Reader {
  read(text: string): unknown;
  example: string;
  /** For a type that is also read from a JSON number: whether one without its source text is whole. */
  isIntact?(value: number): boolean;
}

const READERS: Record<string, Reader | undefined> = {
  DateTime: { read: readDateTime, example: '"2024-03-05T15:04:05"' },
  DateTimeOffset: { read: readDateTimeOffset, example: '"2024-03-05T15:04:05+01:00"' },
  DateOnly: { read: readDateOnly, example: '"2024-03-05"' },
  TimeOnly: { read: readTimeOnly, example: '"15:04:05"' },
  TimeSpan: { read: readTimeSpan, example: '"1.02:30:00"' },
  Decimal: { read: readDecimal, example: "19.99", isIntact: hasFewDigits },
  Int64: { read: readInt64, example: "-5", isIntact: isSafeMagnitude },
  UInt64: { read: readUInt64, example: "5", isIntact: isSafeMagnitude },
};

function isSafeMagnitude(value: number): boolean {
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER;
}

/**
 * A reviver for `JSON.parse` that reads the named properties, at any depth, as `System.Text.Json` does. `null` stays,
 * and an array has its items read. A wrong value is a `FormatException` that names its property. So is a number that
 * may have lost digits, on an engine that does not give a reviver the source text.
 *
 * @example JSON.parse('{"due":"2024-03-05","total":19.99}', jsonReviver({ due: DateOnly, total: Decimal }))
 */
export function jsonReviver(types: Readonly<Record<string, JsonType>>): JsonReviver {
  const typeNames = checkTypes(types);
  // The items of an array come to a reviver before the name of its property does.
  const sourcesOfItems = new WeakMap<unknown[], Record<string, string | undefined>>();

  function revive(path: string, typeName: string, value: unknown, source: string | undefined): unknown {
    if (!Array.isArray(value)) return value === null ? null : readValue(path, typeName, value, source);
    const sources = sourcesOfItems.get(value);
    return value.map((item, index) => revive(`${path}[${index}]`, typeName, item, sources?.[index]));
  }

  return function (key, value, context) {
    if (!Array.isArray(this)) {
      const typeName = typeNames.get(key);
      return typeName ? revive(key, typeName, value, context?.source) : value;
    }
    if (typeof value === "number") {
      const sources = sourcesOfItems.get(this) ?? {};
      sources[key] = context?.source;
      sourcesOfItems.set(this, sources);
    }
    return value;
  };
}

function checkTypes(types: unknown): Map<string, string> {
  if (tagOf(types) !== "Object") throw wrongArgument("the types", "an object such as { due: DateOnly }", types);
  const names = Object.entries(types as object).map(([property, type]): [string, string] => {
    const name = nameOfType(type);
    if (name && READERS[name]) return [property, name];
    throw wrongArgument(`the type of ${quote(property)}`, `one of ${Object.keys(READERS).join(", ")}`, name ?? type);
  });
  return new Map(names);
}

function readValue(path: string, typeName: string, value: unknown, source: string | undefined): unknown {
  const { read, example, isIntact } = READERS[typeName] as Reader;
  const isNumber = typeof value === "number" && isIntact !== undefined;
  if (isNumber && source === undefined && !isIntact(value)) {
    const advice = "This engine does not give a reviver the source text, so send it as a string";
    throw new FormatException(`The property ${quote(path)} may have lost digits: it arrived as ${value}. ${advice}.`);
  }
  const text = isNumber ? (source ?? String(value)) : value;
  const result = typeof text === "string" ? read(text) : undefined;
  if (result !== undefined) return result;
  throw new FormatException(
    `Invalid ${typeName} in the property ${quote(path)}: expected a value such as ${example}, but got ${quote(value)}.`,
  );
}
