import { toDateTimeFormatOptions } from "../../core/bridge";
import { type AnyDate, momentWithHostZone } from "../../core/date-formatting/any-moment";
import { cultureOption } from "../../cultures/provider";
import { DATE_ONLY, type Moment, millisecondsOf, TIME_ONLY } from "../../engines/date";
import { checkText } from "../../ground/checks";
import { ArgumentException } from "../../ground/errors";
import { attempt } from "../../ground/intl/formatters";
import { serviceFor } from "../../ground/intl/services";
import { DATE_NAMES } from "../../shared/options/option-names";
import { type OptionRules, readOptions } from "../../shared/options/read-options";
import { instantAt, type Place, placeOf, writeAt, type ZoneOptions } from "./zones";

/** Options of `formatRange`. */
export interface RangeOptions extends ZoneOptions {
  /** The .NET format of both ends. */
  format?: string;
}

const RANGE_RULES: OptionRules = {
  takes: ["timeZone", "format"],
  knows: [DATE_NAMES],
  instead: { dateStyle: "format", timeStyle: "format" },
};

/** The standard formats of a date and a time, each with that of its time alone. */
const TIME_FORMATS = /* @__PURE__ */ new Map([
  ["f", "t"],
  ["F", "T"],
  ["g", "t"],
  ["G", "T"],
]);

/**
 * Two dates or times as a range. With a .NET `format`, both ends have it ("01:00–02:35"), and on one day `g`, `G`, `f`
 * and `F` give the date once. With none, times get `t`, and dates Intl's shortest form ("Mar 5 – 7, 2024").
 *
 * @throws ArgumentException if the range ends before it starts. A range of times may cross midnight.
 */
export function formatRange(start: AnyDate, end: AnyDate, options?: RangeOptions): string {
  const settings = readOptions(options, RANGE_RULES);
  const place = placeOf(settings);
  const first = momentWithHostZone(start, place.timeZone);
  const last = momentWithHostZone(end, place.timeZone);
  const format = checkText("format", settings.format ?? "");
  if (first.kind === TIME_ONLY && last.kind === TIME_ONLY) return writeRange(first, last, format || "t", place);
  if (first.kind === TIME_ONLY || last.kind === TIME_ONLY) {
    throw new ArgumentException("Expected two dates or two times of day, but got one of each.");
  }

  const countsDays = first.kind === DATE_ONLY || last.kind === DATE_ONLY;
  const isBackward = countsDays ? first.days > last.days : instantAt(place, start, first) > instantAt(place, end, last);
  if (isBackward) throw new ArgumentException("Expected a range that does not end before it starts.");
  if (format) return writeRange(first, last, format, place);

  // The bridge knows Intl's name for the culture's calendar, and refuses one that Intl lacks.
  const yearOptions = attempt(() => toDateTimeFormatOptions("yyyy", cultureOption(settings)));
  return yearOptions ? intlRange(first, last, place, yearOptions.calendar) : writeRange(first, last, "d", place);
}

function writeRange(first: Moment, last: Moment, format: string, place: Place): string {
  const left = writeAt(place, first, format);
  const wholeRight = writeAt(place, last, format);
  if (left === wholeRight) return left;
  const timeFormat = first.days === last.days ? TIME_FORMATS.get(format) : undefined;
  const right = timeFormat ? writeAt(place, last, timeFormat) : wholeRight;
  const dash = /[\s-]/.test(right) ? " – " : "–";
  return left + dash + right;
}

/** Intl gets the two clock readings as if they were UTC, so that it shifts neither. */
function intlRange(first: Moment, last: Moment, { data }: Place, calendar: string | undefined): string {
  const options = { calendar, dateStyle: "medium", timeZone: "UTC", numberingSystem: "latn" };
  const formatter = serviceFor<Intl.DateTimeFormat>("DateTimeFormat", data.cultureName, options);
  return formatter.formatRange(millisecondsOf(first), millisecondsOf(last));
}
