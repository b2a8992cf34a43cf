// The calls around formatting and parsing. BenchmarkCalls.cs has the C# of each, under the same name.
import {
  CompareOptions,
  CultureInfo,
  DateOnly,
  DateTime,
  DateTimeOffset,
  DayOfWeek,
  Decimal,
  Double,
  formatDate,
  formatNumber,
  GregorianCalendar,
  HebrewCalendar,
  HijriCalendar,
  Int32,
  Int64,
  ISOWeek,
  StringComparer,
  TimeOnly,
  TimeSpan,
} from "../dist/index.js";
import { ResourceManager } from "../dist/resources.js";
import { bool, Convert, Enum, Guid, StringComparison, string, TimeZoneInfo, XmlConvert } from "../dist/system.js";
import * as samples from "./samples.mjs";
import { derived, next } from "./samples.mjs";

const { bigints, dateTimes, days, decimals, doubles, guids, offsetTimes, phrases, prices, rates } = samples;
const { spans, times, utcTimes, wholes } = samples;

/** A row whose arguments come from samples, in the order of the C# function's parameters. */
export function call(name, columns, ours) {
  const typed = columns.map(({ type, texts }) => texts.map((value) => ({ type, value })));
  return {
    name,
    columns: columns.map(({ values }) => values),
    ours,
    dotnet: { op: "prepareCall", name, columns: typed },
  };
}

const below = (limit, first = 0) => derived("Int32", wholes, (value) => first + (value % limit));
const textsOf = (sample, write) => derived("String", sample, write);

const quotients = derived("Decimal", decimals, (value) => value.Divide(7));

const decimalRows = () => [
  call("Decimal.Add", [decimals, next(decimals)], (left, right) => left.Add(right)),
  call("Decimal.Subtract", [decimals, rates], (left, right) => left.Subtract(right)),
  call("Decimal.Multiply", [decimals, rates], (left, right) => left.Multiply(right)),
  call("Decimal.Divide", [decimals, rates], (left, right) => left.Divide(right)),
  call("Decimal.Round", [decimals], (value) => Decimal.Round(value, 2)),
  call("Decimal.Multiply, then Round", [decimals, rates], (left, right) => Decimal.Round(left.Multiply(right), 2)),
  call("Decimal.Divide, then Round", [decimals, rates], (left, right) => Decimal.Round(left.Divide(right), 2)),
  call("Decimal.Multiply by a whole number", [decimals, below(100)], (value, count) => value.Multiply(count)),
  call("Decimal.Add of 28 digits", [quotients, next(quotients)], (left, right) => left.Add(right)),
  call("Decimal.Multiply of 28 digits", [quotients, rates], (left, right) => left.Multiply(right)),
  call("Decimal.Remainder", [decimals, rates], (left, right) => left.Remainder(right)),
  call("Decimal.Floor", [decimals], (value) => Decimal.Floor(value)),
  call("Decimal.CompareTo", [decimals, next(decimals)], (left, right) => left.CompareTo(right)),
  call("Decimal.Equals", [decimals, rates], (left, right) => left.Equals(right)),
  call("Decimal.Max", [decimals, rates], (left, right) => Decimal.Max(left, right)),
  call("Decimal of a double", [prices], (value) => Decimal(value)),
  call("Decimal.ToDouble", [decimals], (value) => Decimal.ToDouble(value)),
  call("Decimal.ToInt32", [decimals], (value) => Decimal.ToInt32(value)),
];

const numberRows = () => [
  call("Double.Round", [doubles], (value) => Double.Round(value, 2)),
  call("Int32 of a double", [doubles], (value) => Int32(value)),
  call("Int32.Clamp", [wholes], (value) => Int32.Clamp(value, 10, 1000)),
  call("Int64.Max", [bigints, next(bigints)], (left, right) => Int64.Max(left, right)),
  call("Convert.ToInt32 of a double", [doubles], (value) => Convert.ToInt32(value)),
  call("Convert.ToInt32 of a text", [textsOf(wholes, String)], (text) => Convert.ToInt32(text)),
  call("Convert.ToInt32 in base 16", [textsOf(wholes, (value) => value.toString(16))], (text) =>
    Convert.ToInt32(text, 16),
  ),
  call("Convert.ToInt64 of a Decimal", [decimals], (value) => Convert.ToInt64(value)),
  call("Convert.ToDouble of a text", [textsOf(prices, (value) => formatNumber(value))], (text) =>
    Convert.ToDouble(text),
  ),
  call("Convert.ToString of a double", [doubles], (value) => Convert.ToString(value)),
  call("Convert.ToString in base 2", [wholes], (value) => Convert.ToString(value, 2)),
  call("bool.Parse", [textsOf(wholes, (value) => (value % 2 ? "True" : "false"))], (text) => bool.Parse(text)),
];

const HOUR = TimeSpan.FromHours(1);

const dateRows = () => [
  call("new DateTime", [below(30, 2000), below(12, 1), below(28, 1)], (year, month, day) => {
    return new DateTime(year, month, day, 12, 30, 0);
  }),
  call("DateTime.AddDays", [dateTimes, below(60)], (value, count) => value.AddDays(count)),
  call("DateTime.AddMinutes", [dateTimes, prices], (value, count) => value.AddMinutes(count)),
  call("DateTime.AddMonths", [dateTimes, below(24)], (value, count) => value.AddMonths(count)),
  call("DateTime.Add", [dateTimes, spans], (value, span) => value.Add(span)),
  call("DateTime.Subtract", [dateTimes, next(dateTimes)], (end, start) => end.Subtract(start)),
  call("DateTime.CompareTo", [dateTimes, next(dateTimes)], (left, right) => left.CompareTo(right)),
  call("DateTime.Date", [dateTimes], (value) => value.Date),
  call("DateTime.Year, Month and Day", [dateTimes], (value) => value.Year + value.Month + value.Day),
  call("DateTime.Ticks", [dateTimes], (value) => value.Ticks),
  call("DateTime.ToLocalTime", [utcTimes], (value) => value.ToLocalTime()),
  call("DateTime.ToUniversalTime", [dateTimes], (value) => value.ToUniversalTime()),
  call("DateTime.DaysInMonth", [below(30, 2000), below(12, 1)], (year, month) => DateTime.DaysInMonth(year, month)),
  call("new DateTimeOffset", [dateTimes], (value) => new DateTimeOffset(value, HOUR)),
  call("DateTimeOffset.ToOffset", [offsetTimes], (value) => value.ToOffset(HOUR)),
  call("DateTimeOffset.CompareTo", [offsetTimes, next(offsetTimes)], (left, right) => left.CompareTo(right)),
  call("DateTimeOffset.ToUnixTimeSeconds", [offsetTimes], (value) => value.ToUnixTimeSeconds()),
  call("DateTimeOffset.FromUnixTimeSeconds", [wholes], (seconds) => DateTimeOffset.FromUnixTimeSeconds(seconds)),
  call("DateOnly.FromDateTime", [dateTimes], (value) => DateOnly.FromDateTime(value)),
  call("DateOnly.AddDays", [days, below(60)], (value, count) => value.AddDays(count)),
  call("TimeOnly.FromDateTime", [dateTimes], (value) => TimeOnly.FromDateTime(value)),
  call("TimeOnly.AddMinutes", [times, below(600)], (value, count) => value.AddMinutes(count)),
  call("new TimeSpan", [below(24), below(60), below(59)], (hours, minutes, seconds) => {
    return new TimeSpan(hours, minutes, seconds);
  }),
  call("TimeSpan.FromSeconds", [prices], (seconds) => TimeSpan.FromSeconds(seconds)),
  call("TimeSpan.Add", [spans, next(spans)], (left, right) => left.Add(right)),
  call("TimeSpan.Multiply", [spans, prices], (span, factor) => span.Multiply(factor)),
  call("TimeSpan.TotalHours", [spans], (span) => span.TotalHours),
];

function calendarRows() {
  const [gregorian, hebrew, hijri] = [new GregorianCalendar(), new HebrewCalendar(), new HijriCalendar()];
  return [
    call("GregorianCalendar.GetWeekOfYear", [dateTimes], (value) => gregorian.GetWeekOfYear(value, 2, 1)),
    call("ISOWeek.GetWeekOfYear", [dateTimes], (value) => ISOWeek.GetWeekOfYear(value)),
    call("HebrewCalendar.AddMonths", [dateTimes, below(24)], (value, count) => hebrew.AddMonths(value, count)),
    call("HijriCalendar.GetDayOfMonth", [dateTimes], (value) => hijri.GetDayOfMonth(value)),
  ];
}

function zoneRows() {
  const [berlin, newYork] = ["Europe/Berlin", "America/New_York"].map((id) => TimeZoneInfo.FindSystemTimeZoneById(id));
  const noons = derived("DateTime", dateTimes, (value) => value.Date.AddHours(12));
  const ids = textsOf(below(3), (index) => ["Europe/Berlin", "Asia/Tokyo", "Eastern Standard Time"][index]);
  return [
    call("TimeZoneInfo.ConvertTimeFromUtc", [utcTimes], (value) => TimeZoneInfo.ConvertTimeFromUtc(value, berlin)),
    call("TimeZoneInfo.ConvertTimeToUtc", [noons], (value) => TimeZoneInfo.ConvertTimeToUtc(value, berlin)),
    call("TimeZoneInfo.ConvertTime", [offsetTimes], (value) => TimeZoneInfo.ConvertTime(value, newYork)),
    call("TimeZoneInfo.GetUtcOffset", [utcTimes], (value) => newYork.GetUtcOffset(value)),
    call("TimeZoneInfo.IsDaylightSavingTime", [noons], (value) => berlin.IsDaylightSavingTime(value)),
    call("TimeZoneInfo.IsAmbiguousTime", [noons], (value) => berlin.IsAmbiguousTime(value)),
    call("TimeZoneInfo.FindSystemTimeZoneById", [ids], (id) => TimeZoneInfo.FindSystemTimeZoneById(id).Id),
  ];
}

function identifierRows() {
  const Access = Enum.define({ None: 0, Read: 1, Write: 2, Delete: 4, Share: 8 }, { flags: true });
  const dayNames = textsOf(below(7), (day) => Enum.GetName(DayOfWeek, day));
  return [
    call("Enum.Parse", [dayNames], (name) => Enum.Parse(DayOfWeek, name)),
    call("Enum.Parse, ignoring case", [textsOf(dayNames, (name) => name.toLowerCase())], (name) =>
      Enum.Parse(DayOfWeek, name, true),
    ),
    call("Enum.ToString", [below(7)], (day) => Enum.ToString(DayOfWeek, day)),
    call("Enum.ToString of flags", [below(16)], (access) => Enum.ToString(Access, access)),
    call("Enum.IsDefined", [below(10)], (day) => Enum.IsDefined(DayOfWeek, day)),
    call("Guid.Parse", [textsOf(guids, String)], (text) => Guid.Parse(text)),
    call("Guid.ToString as `N`", [guids], (id) => id.ToString("N")),
    call("Guid.CompareTo", [guids, next(guids)], (left, right) => left.CompareTo(right)),
    call("Guid.NewGuid", [wholes], () => Guid.NewGuid().Version),
    call("XmlConvert.ToTimeSpan", [textsOf(spans, XmlConvert.ToString)], (text) => XmlConvert.ToTimeSpan(text)),
    call("XmlConvert.ToString", [spans], (span) => XmlConvert.ToString(span)),
  ];
}

function stringRows() {
  const { CurrentCulture, CurrentCultureIgnoreCase, OrdinalIgnoreCase } = StringComparison;
  const german = CultureInfo.GetCultureInfo("de-DE");
  const comparer = StringComparer.Create(german, true);
  const loosely = CompareOptions.IgnoreCase | CompareOptions.IgnoreNonSpace;
  const others = next(phrases);
  const typed = textsOf(others, (phrase) => phrase.slice(0, 3).toLowerCase());
  return [
    call("string.Contains, CurrentCultureIgnoreCase", [phrases, typed], (text, part) =>
      string.Contains(text, part, CurrentCultureIgnoreCase),
    ),
    call("string.Contains, OrdinalIgnoreCase", [phrases, typed], (text, part) =>
      string.Contains(text, part, OrdinalIgnoreCase),
    ),
    call("string.StartsWith, CurrentCulture", [phrases, typed], (text, part) =>
      string.StartsWith(text, part, CurrentCulture),
    ),
    call("string.EndsWith, OrdinalIgnoreCase", [phrases], (text) => string.EndsWith(text, "E", OrdinalIgnoreCase)),
    call("string.Equals, OrdinalIgnoreCase", [phrases, textsOf(phrases, (text) => text.toLowerCase())], (left, right) =>
      string.Equals(left, right, OrdinalIgnoreCase),
    ),
    call("string.Compare, CurrentCulture", [phrases, others], (left, right) => string.Compare(left, right)),
    call("string.Replace, OrdinalIgnoreCase", [phrases], (text) => string.Replace(text, "ER", "-", OrdinalIgnoreCase)),
    call("string.ToUpper", [phrases], (text) => string.ToUpper(text)),
    call("string.ToLowerInvariant", [phrases], (text) => string.ToLowerInvariant(text)),
    call("CompareInfo.IndexOf, ignoring case and accents", [phrases, typed], (text, part) =>
      german.CompareInfo.IndexOf(text, part, loosely),
    ),
    call("StringComparer.Compare, ignoring case", [phrases, others], (left, right) => comparer.Compare(left, right)),
    call("TextInfo.ToTitleCase", [phrases], (text) => german.TextInfo.ToTitleCase(text)),
  ];
}

function cultureRows() {
  const german = CultureInfo.GetCultureInfo("de-DE");
  const austrian = CultureInfo.GetCultureInfo("de-AT");
  const names = textsOf(below(samples.CULTURES.length), (index) => samples.CULTURES[index]);
  const strings = new ResourceManager({ "": { Hello: "Hello", Total: "Total" }, de: { Total: "Summe" } });
  const keys = textsOf(below(2), (index) => ["Hello", "Total"][index]);
  return [
    call("CultureInfo.GetCultureInfo", [names], (name) => CultureInfo.GetCultureInfo(name).Name),
    call("Clone a NumberFormatInfo, change it, format once", [doubles], (value) => {
      const info = german.NumberFormat.Clone();
      info.NumberGroupSeparator = " ";
      return formatNumber(value, "N2", info);
    }),
    call("Clone a CultureInfo, change a pattern, format once", [dateTimes], (value) => {
      const culture = german.Clone();
      culture.DateTimeFormat.ShortDatePattern = "yyyy-MM-dd";
      return formatDate(value, "d", culture);
    }),
    call("NumberFormatInfo.NumberDecimalSeparator", [wholes], () => german.NumberFormat.NumberDecimalSeparator),
    call("DateTimeFormatInfo.GetMonthName", [below(12, 1)], (month) => german.DateTimeFormat.GetMonthName(month)),
    call("ResourceManager.GetString", [keys], (key) => strings.GetString(key, austrian)),
  ];
}

/** Made on demand, since the cultures must be registered first. */
export const callRows = () =>
  [decimalRows, numberRows, dateRows, calendarRows, zoneRows, identifierRows, stringRows, cultureRows].flatMap((rows) =>
    rows(),
  );
