// Asks the library what a format does.
import { formatValue } from "../../../core/composite/format-value";
import { CultureInfo } from "../../../core/globalization";
import type { FormatUse } from "./format-uses";
import type { Sample } from "./samples";

/** A culture whose separators are not the characters of a format, so that an escaped one differs from a bare one. */
function contrastingCulture(): CultureInfo {
  const culture = CultureInfo.InvariantCulture.Clone();
  Object.assign(culture.DateTimeFormat, { DateSeparator: "|", TimeSeparator: "~" });
  Object.assign(culture.NumberFormat, { NumberDecimalSeparator: "^", NumberGroupSeparator: "_" });
  return culture;
}

let culture: CultureInfo | undefined;

/** A sample's text in a format, or the error. */
function written({ value }: Sample, format: string): string | Error {
  culture ??= contrastingCulture();
  try {
    return formatValue(value, format, culture);
  } catch (error) {
    return error as Error;
  }
}

/** The library's message, if no sample takes the format. */
export function refusalOf({ samples }: FormatUse, format: string): string | undefined {
  const results = samples.map((sample) => written(sample, format));
  if (results.length === 0 || results.some((result) => typeof result === "string")) return undefined;
  // The culture of the samples is not the caller's.
  return (results[0] as Error).message.replace(' (culture "")', "");
}

/** Whether the format with its backslashes is valid, and gives another text than without them. */
export function hasLostBackslash({ samples, format, verbatim }: FormatUse): boolean {
  if (verbatim === undefined || verbatim === format) return false;
  return samples.some((sample) => {
    const meant = written(sample, verbatim);
    return typeof meant === "string" && meant !== written(sample, format);
  });
}
