export { getIntlDateTimeFormat, toDateTimeFormatOptions } from "./bridge/date-options";
export { getIntlNumberFormat, toNumberFormatOptions } from "./bridge/number-options";
export { CompositeFormat } from "./composite/composite-format";
export type { ICustomFormatter, IFormattable } from "./composite/fill";
export { format } from "./composite/format";
export { formatNamed } from "./composite/format-named";
export { cultureData } from "./culture/export";
export { registerCulture } from "./culture/register";
export type { CultureData, IFormatProvider, Provider } from "./culture/types";
export type { TemporalValue } from "./date/javascript-values";
export { dateFormatter, formatDate } from "./format/format-date";
export { formatNumber, numberFormatter } from "./format/format-number";
export { Calendar } from "./globalization/calendar";
export {
  GregorianCalendar,
  HebrewCalendar,
  HijriCalendar,
  JapaneseCalendar,
  KoreanCalendar,
  PersianCalendar,
  TaiwanCalendar,
  ThaiBuddhistCalendar,
  UmAlQuraCalendar,
} from "./globalization/calendars";
export { CompareInfo } from "./globalization/compare-info";
export { CultureInfo } from "./globalization/culture-info";
export { DateTimeFormatInfo } from "./globalization/date-time-format-info";
export {
  CalendarAlgorithmType,
  CalendarWeekRule,
  CompareOptions,
  CultureTypes,
  DateTimeKind,
  DateTimeStyles,
  DayOfWeek,
  DigitShapes,
  NumberStyles,
  TimeSpanStyles,
} from "./globalization/enums";
export { ISOWeek } from "./globalization/iso-week";
export { NumberFormatInfo } from "./globalization/number-format-info";
export { RegionInfo } from "./globalization/region-info";
export { resolveCulture } from "./globalization/resolve-culture";
export { StringComparer } from "./globalization/string-comparer";
export { TextInfo } from "./globalization/text-info";
export {
  ArgumentException,
  ArgumentNullException,
  ArgumentOutOfRangeException,
  CultureNotFoundException,
  FormatException,
  InvalidOperationException,
  OverflowException,
} from "./support/errors";
export { BigInteger, Byte, Double, Int16, Int32, Int64, SByte, Single, UInt16, UInt32, UInt64 } from "./values/casts";
export { Decimal } from "./values/decimal";
export { DateOnly, DateTime, DateTimeOffset, TimeOnly, TimeSpan } from "./values/parsable";
