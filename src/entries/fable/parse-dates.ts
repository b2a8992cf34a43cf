// The drop-ins that read dates, times and durations.
import { DateOnly, DateTime, DateTimeOffset, TimeOnly, TimeSpan } from "../../core/dates";
import type { Provider } from "../../ground/culture-data";
import { DateTimeStyles } from "../../ground/enums";
import type { FableDate } from "./from-fable";
import { type Parsers, type Reference, store } from "./parsers";
import { type FableProvider, providerOf } from "./providers";
import { fableDateOnly, fableDateTime, fableDateTimeOffset, fableMilliseconds } from "./to-fable";

/** One format, or several of which any may fit. */
export type Formats = string | readonly string[];

/** What follows the formats in the overloads of `TryParseExact`. */
export type ExactArguments<Value> =
  | [result: Reference<Value>]
  | [provider: FableProvider, result: Reference<Value>]
  | [provider: FableProvider, styles: number | undefined, result: Reference<Value>];

/** The four ways to read a date, a time or a duration. */
export interface DateParsers<Value> extends Parsers<Value> {
  /** `ParseExact`. `styles` are `DateTimeStyles`, or `TimeSpanStyles` for a duration. */
  parseExact(text: string, formats: Formats, provider?: FableProvider, styles?: number): Value;
  /** `TryParseExact`, with .NET's parameters: the result is the last. It gets the value, or else the type's zero. */
  tryParseExact(text: string, formats: Formats, ...rest: ExactArguments<Value>): boolean;
}

/** The static members of one of the core's five types. */
interface ParsableType<Parsed> {
  Parse(text: string, provider?: Provider | null): Parsed;
  TryParse(text: string, provider?: Provider | null): Parsed | undefined;
  ParseExact(text: string, formats: Formats, provider?: Provider | null, styles?: number): Parsed;
  TryParseExact(text: string, formats: Formats, provider?: Provider | null, styles?: number): Parsed | undefined;
}

export function nameExactArguments<Value>(rest: ExactArguments<Value>): {
  provider?: FableProvider;
  styles?: number;
  result: Reference<Value>;
} {
  if (rest.length === 1) return { result: rest[0] };
  if (rest.length === 2) return { provider: rest[0], result: rest[1] };
  return { provider: rest[0], styles: rest[1], result: rest[2] };
}

function dateParsers<Parsed, Value>(
  type: ParsableType<Parsed>,
  toFable: (parsed: Parsed) => Value,
  zero: () => Parsed,
): DateParsers<Value> {
  const finish = (result: Reference<Value>, parsed: Parsed | undefined) =>
    store(result, parsed === undefined ? undefined : toFable(parsed), toFable(zero()));
  return {
    parse: (text, provider) => toFable(type.Parse(text, providerOf(provider))),
    tryParse: (text, result, provider) => finish(result, type.TryParse(text, providerOf(provider))),
    parseExact: (text, formats, provider, styles) =>
      toFable(type.ParseExact(text, formats, providerOf(provider), styles)),
    tryParseExact(text, formats, ...rest) {
      const { provider, styles, result } = nameExactArguments(rest);
      return finish(result, type.TryParseExact(text, formats, providerOf(provider), styles));
    },
  };
}

/** The parsers of `DateTime`, whose `parse` has one more parameter in Fable. */
export interface DateTimeParsers extends DateParsers<FableDate> {
  /** `true` after the text keeps a text that ends in Z as UTC. Without it, the provider may come second. */
  parse(text: string, keepsUtc?: boolean | FableProvider, provider?: FableProvider): FableDate;
}

function dateTimeParsers(): DateTimeParsers {
  return {
    ...dateParsers<DateTime, FableDate>(DateTime, fableDateTime, () => DateTime.MinValue),
    parse(text, keepsUtc, provider) {
      const culture = typeof keepsUtc === "boolean" ? provider : (keepsUtc ?? provider);
      const styles = keepsUtc === true ? DateTimeStyles.RoundtripKind : DateTimeStyles.None;
      return fableDateTime(DateTime.Parse(text, providerOf(culture), styles));
    },
  };
}

/**
 * The parsers of `DateTime`, which give a `Date` with a `kind`.
 *
 * @example dateTime.parseExact("05.03.24", "dd.MM.yy", {}).getMonth() // 2
 */
export const dateTime = /* @__PURE__ */ dateTimeParsers();

/** The parsers of `DateTimeOffset`, which give a `Date` with an `offset`. */
export const dateTimeOffset = /* @__PURE__ */ dateParsers<DateTimeOffset, FableDate>(
  DateTimeOffset,
  fableDateTimeOffset,
  () => DateTimeOffset.MinValue,
);

/** The parsers of `DateOnly`, which give a `Date` at UTC midnight. */
export const dateOnly = /* @__PURE__ */ dateParsers<DateOnly, FableDate>(
  DateOnly,
  fableDateOnly,
  () => DateOnly.MinValue,
);

/** The parsers of `TimeOnly`, which give milliseconds since midnight. */
export const timeOnly = /* @__PURE__ */ dateParsers<TimeOnly, number>(
  TimeOnly,
  fableMilliseconds,
  () => TimeOnly.MinValue,
);

/** Fable's own `TimeOnly` values have whole milliseconds, and a program may compare a parsed one with them. */
export const truncatedTimeOnly = /* @__PURE__ */ dateParsers<TimeOnly, number>(
  TimeOnly,
  (time) => Math.trunc(fableMilliseconds(time)),
  () => TimeOnly.MinValue,
);

/**
 * The parsers of `TimeSpan`, which give milliseconds.
 *
 * @example timeSpan.parse("1:30") // 5400000
 */
export const timeSpan = /* @__PURE__ */ dateParsers<TimeSpan, number>(TimeSpan, fableMilliseconds, () => TimeSpan.Zero);
