// The arguments of String.Format, as the core's templates take them.
import type { IFormattable } from "../../core/composite";
import { momentToString } from "../../core/date-formatting/to-string";
import type { Provider } from "../../ground/culture-data";
import { typeNameOf } from "../../ground/library-object";
import type { FableLibrary } from "./fable-library";
import { decimalOfFable, isFableDate, isFableDecimal, momentOfFable } from "./from-fable";
import { guidText, looksLikeGuid } from "./guid-text";

/** Fable's name for the method of `IFormattable`. */
const FORMATTABLE_TO_STRING = "System.IFormattable.ToString7B5A0AFE";

interface FSharpFormattable {
  [FORMATTABLE_TO_STRING](format: string | null, provider: unknown): string;
}

type Writer = (format: string | null, provider: Provider | null) => string;

/** One of Fable's values, with the way to write it. An `ICustomFormatter` written in F# is given the value itself. */
export class Argument implements IFormattable {
  constructor(
    readonly fableValue: unknown,
    readonly ToString: Writer,
  ) {}
}

/** A date, a decimal or a `Guid` as an argument that the core can format. Any other value stays as it is. */
export function formattableOf(value: unknown): unknown {
  // A string ignores its format, so one that is given a `Guid`'s was a `Guid`.
  if (looksLikeGuid(value)) return new Argument(value, (format) => guidText(value, format) ?? value);
  if (isFableDate(value)) {
    return new Argument(value, (format, provider) => momentToString(momentOfFable(value), format, provider));
  }
  if (isFableDecimal(value)) {
    return new Argument(value, (format, provider) => decimalOfFable(value).ToString(format, provider));
  }
  return value;
}

/** Makes an argument of any F# value. `fableProvider` is as the program gave it, for an `IFormattable` to pass on. */
export function argumentOf(fable: FableLibrary, value: unknown, fableProvider: unknown): unknown {
  if (typeNameOf(value)) return value;
  if (Object(value) !== value || isFableDate(value) || isFableDecimal(value)) return formattableOf(value);
  if (isFormattable(value)) return new Argument(value, (format) => value[FORMATTABLE_TO_STRING](format, fableProvider));
  // With its Temporal option, Fable has dates that format themselves.
  const writeTemporal = (value as Record<symbol, unknown>)[Symbol.for("Fable.DateTimeFormattable")];
  if (typeof writeTemporal === "function") {
    return new Argument(value, (format) => writeTemporal.call(value, format ?? undefined));
  }
  return new Argument(value, () => fable.textOf(value));
}

function isFormattable(value: unknown): value is FSharpFormattable {
  return typeof (value as Partial<FSharpFormattable>)[FORMATTABLE_TO_STRING] === "function";
}
