import type { AnyDate } from "../../core/date-formatting/any-moment";
import { isNumericValue, type NumericValue } from "../../core/numbers/numeric";
import { dateDataOf } from "../../cultures/date-data";
import { numberDataOf } from "../../cultures/number-data";
import { cultureOption, timeZoneOf } from "../../cultures/provider";
import { checkText } from "../../ground/checks";
import type { Provider } from "../../ground/culture-data";
import { wrongArgument } from "../../ground/errors";
import { zoneNameForIntl } from "../../ground/intl/time-zone";
import { compiledOnce, type ResolvedOptions } from "./compiled";
import { dateReader, dateWriter } from "./dates";
import { type AnyNumber, isNumberFormat, numberReader, numberWriter } from "./numbers";
import { type LdmlFormat, type LdmlOptions, optionFor, optionsOfFormat } from "./options";

/** What can be formatted: a number, a bigint, a `Decimal` or another cast, or any date or time. */
export type LdmlValue = number | bigint | NumericValue | AnyDate;

const numberWriterOf = /* @__PURE__ */ compiledOnce("LDML number writer", numberWriter);
const numberReaderOf = /* @__PURE__ */ compiledOnce("LDML number reader", numberReader);
const dateWriterOf = /* @__PURE__ */ compiledOnce("LDML date writer", dateWriter);
const dateReaderOf = /* @__PURE__ */ compiledOnce("LDML date reader", dateReader);

/** The culture and the zone, looked up now. Those among the options come before the provider's. */
function resolve(given: LdmlOptions, provider: Provider | null | undefined) {
  const culture = cultureOption(given) ?? provider;
  const timeZone = zoneNameForIntl(timeZoneOf(given) ?? timeZoneOf(provider));
  const options: ResolvedOptions = { ...given, culture: undefined, locale: undefined, timeZone };
  return { options, numbers: numberDataOf(culture), dates: dateDataOf(culture) };
}

/**
 * `formatLdml` for many values. The culture is looked up now, and the pattern is compiled once.
 *
 * @example
 * [0.5, 0.25].map(ldmlFormatter("percent", "en-US")); // ["50%", "25%"]
 */
export function ldmlFormatter(pattern: LdmlFormat, provider?: Provider | null): (value: LdmlValue) => string {
  const given = optionsOfFormat(pattern);
  if (given.formatter) return given.formatter as (value: LdmlValue) => string;
  const { options, numbers, dates } = resolve(given, provider);
  // A pattern such as "d" has a meaning for each, so the value decides which is compiled.
  let writeNumber: ((value: AnyNumber) => string) | undefined;
  let writeDate: ((value: unknown) => string) | undefined;
  return (value) => {
    if (typeof value === "number" || typeof value === "bigint" || isNumericValue(value)) {
      writeNumber ??= numberWriterOf(options, numbers);
      return writeNumber(value);
    }
    if (typeof value !== "object" || value === null) throw wrongArgument("the value", "a number or a date", value);
    writeDate ??= dateWriterOf(options, dates);
    return writeDate(value);
  };
}

function readsNumbers(options: LdmlOptions): boolean {
  if (optionFor("date", options)) return false;
  if (optionFor("number", options)) return true;
  const format = options.format ?? options.type ?? options.skeleton;
  return format === undefined || isNumberFormat(format);
}

/**
 * `parseLdml` for many texts. The culture is looked up now, and the pattern is compiled once.
 *
 * @example
 * ["50%", "25"].map(ldmlParser("percent", "en-US")); // [0.5, 0.25]
 */
export function ldmlParser(pattern: LdmlFormat, provider?: Provider | null): (text: string) => number | Date {
  const given = optionsOfFormat(pattern);
  if (given.parser) return given.parser;
  if (given.formatter && !given.format && !given.type) {
    throw wrongArgument("the parser", "a function beside the formatter", undefined);
  }
  const { options, numbers, dates } = resolve(given, provider);
  const read = readsNumbers(options) ? numberReaderOf(options, numbers) : dateReaderOf(options, dates);
  return (text) => read(checkText("text", text));
}

/**
 * Formats a number or a date by an LDML pattern, a skeleton, a style, a preset or options.
 *
 * @example
 * formatLdml(-1234.5, "¤#,##0.00;(¤#)", "en-US"); // "($1,234.50)"
 * formatLdml(new Date(2024, 2, 5), "EEEE, d. MMMM y", "de-DE"); // "Dienstag, 5. März 2024"
 * @throws FormatException for a malformed pattern, and ArgumentException for an option that cannot be honoured.
 */
export function formatLdml(value: LdmlValue, pattern: LdmlFormat, provider?: Provider | null): string {
  return ldmlFormatter(pattern, provider)(value);
}

/**
 * Reads what `formatLdml` writes: a number or a `Date`, as the pattern says. Digits may be of any script.
 *
 * @example
 * parseLdml("5.3.2024", "shortDate", "de-DE"); // new Date(2024, 2, 5)
 * @throws FormatException for a text that does not fit.
 */
export function parseLdml(text: string, pattern: LdmlFormat, provider?: Provider | null): number | Date {
  return ldmlParser(pattern, provider)(text);
}
