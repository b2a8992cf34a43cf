// Values that stand in for an argument, so that the library itself can judge a format.
import type { TSESTree } from "@typescript-eslint/utils";
import type ts from "typescript";
import { DateOnly, DateTime, DateTimeOffset, TimeOnly, TimeSpan } from "../../../core/dates";
import { Decimal, Double, Single } from "../../../core/numbers";
import { Money } from "../../money";
import { Enum, Guid } from "../../system";
import { castOf, constantOf } from "../reading/constants";
import { enumOf, kindOf, presentTypes, typeOf } from "../reading/types";
import type { TypedFile } from "../rule";

/** Which language of formats a value takes. `none` is for one that ignores any format. */
export type Family = "number" | "date" | "duration" | "own" | "none";

export interface Sample {
  /** The type, as a message calls it. */
  name: string;
  family: Family;
  value: unknown;
}

/** No two fields are alike, so that a format's text shows which it took. */
const sampleDate = () => new DateTime(2024, 11, 25, 13, 47, 58, 123);
const sampleEnum = () => ({ ToString: (format: string | null) => Enum.ToString({ First: 1 }, 1, format) });

/** A whole number takes every format that any number does. */
const SAMPLES: Record<string, [Family, () => unknown] | undefined> = {
  number: ["number", () => 1234],
  bigint: ["number", () => 1234n],
  TypedNumber: ["number", () => 1234],
  Decimal: ["number", () => Decimal("1234.5")],
  Money: ["own", () => Money.of("1234.5", "USD")],
  Guid: ["own", () => Guid.Empty],
  enum: ["own", sampleEnum],
  string: ["none", () => ""],
  boolean: ["none", () => true],
  Date: ["date", sampleDate],
  DateTime: ["date", sampleDate],
  DateTimeOffset: ["date", () => new DateTimeOffset(sampleDate(), TimeSpan.FromHours(2))],
  DateOnly: ["date", () => DateOnly.FromDateTime(sampleDate())],
  TimeOnly: ["date", () => TimeOnly.FromDateTime(sampleDate())],
  TimeSpan: ["duration", () => new TimeSpan(2, 13, 47, 58, 123)],
};

/** The type of .NET's that each of Temporal's formats as. */
const TEMPORAL: Record<string, string | undefined> = {
  "Temporal.Instant": "DateTime",
  "Temporal.PlainDateTime": "DateTime",
  "Temporal.ZonedDateTime": "DateTimeOffset",
  "Temporal.PlainDate": "DateOnly",
  "Temporal.PlainTime": "TimeOnly",
  "Temporal.Duration": "TimeSpan",
};

/** A sample of each of the named types. None at all if one is not known, since that may take any format. */
export function samplesNamed(names: (string | undefined)[]): Sample[] {
  const samples = [...new Set(names)].map((name = "") => {
    const [family, create] = SAMPLES[name] ?? [];
    return family && create && { name: name === "TypedNumber" ? "number" : name, family, value: create() };
  });
  return samples.every((sample) => sample !== undefined) ? (samples as Sample[]) : [];
}

function temporalNameOf({ checker }: TypedFile, type: ts.Type): string | undefined {
  const tag = type.getProperties().find(({ name }) => name.startsWith("__@toStringTag"));
  const text = tag && checker.getTypeOfSymbol(tag);
  return text?.isStringLiteral() ? TEMPORAL[text.value] : undefined;
}

/** An argument: its type, and its expression unless it lies inside another value. */
export interface Operand {
  type: ts.Type;
  node?: TSESTree.Node;
}

export function operandAt(file: TypedFile, node: TSESTree.Node): Operand {
  return { type: typeOf(file, node), node };
}

/** What a constant or a cast says beyond the type: neither 1.5 nor `Single(x)` takes `D`. */
function exactNumber(file: TypedFile, node: TSESTree.Node): Sample | undefined {
  const constant = constantOf(file, node);
  if (typeof constant === "number") return { name: "number", family: "number", value: constant };
  const name = castOf(file, node);
  if (name !== "Single" && name !== "Double") return undefined;
  return { name, family: "number", value: name === "Single" ? Single(1) : Double(1) };
}

/** One sample for each type that an argument may have. */
export function samplesOf(file: TypedFile, { type, node }: Operand): Sample[] {
  const names = presentTypes(file, type).map((member) => temporalNameOf(file, member) ?? kindOf(file, member));
  const isNumber = names.length === 1 && (names[0] === "number" || names[0] === "TypedNumber");
  const exact = node && isNumber && !enumOf(file, type) && exactNumber(file, node);
  return exact ? [exact] : samplesNamed(names);
}
