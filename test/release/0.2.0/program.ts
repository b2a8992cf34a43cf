// A typed program written against what release 0.2.0 added. It must compile against every later one, so never edit it.
import {
  ArgumentException,
  ArgumentNullException,
  ArgumentOutOfRangeException,
  ArithmeticException,
  BigInteger,
  CalendarWeekRule,
  CompareOptions,
  CultureInfo,
  type CultureOptions,
  CultureTypes,
  DateOnly,
  DateTime,
  DateTimeOffset,
  DateTimeStyles,
  DayOfWeek,
  Decimal,
  DivideByZeroException,
  Double,
  FormatException,
  format,
  formatDate,
  formatToParts,
  GregorianCalendar,
  Int32,
  InvalidCastException,
  MidpointRounding,
  NumberStyles,
  StringComparer,
  TimeSpan,
} from "dotnet-culture";
import * as display from "dotnet-culture/display";
import { esbuildPlugin, type PluginOptions } from "dotnet-culture/fable";
import { formatLdml, type LdmlOptions } from "dotnet-culture/ldml";
import * as money from "dotnet-culture/money";
import { type BoundCulture, CultureProvider, useCulture } from "dotnet-culture/react";
import { parseResx, ResourceManager, type ResourceSet } from "dotnet-culture/resources";
import {
  bool,
  Convert,
  Enum,
  formatMicrosoftDate,
  Guid,
  parseMicrosoftDate,
  StringComparison,
  string,
  TimeZoneInfo,
  XmlConvert,
} from "dotnet-culture/system";
import strings from "./generated/strings.js";

const culture = CultureInfo.GetCultureInfo("de-DE");
const zone: TimeZoneInfo = TimeZoneInfo.FindSystemTimeZoneById("W. Europe Standard Time");
const options: CultureOptions = { culture, timeZone: zone };
const date = new DateTime(2024, 3, 5);

// Enums were plain numbers, and programs used them so.
let styles: NumberStyles = NumberStyles.Integer | NumberStyles.AllowThousands;
styles &= ~NumberStyles.AllowLeadingSign;
const plain: number = DateTimeStyles.AssumeUniversal;
const nextDay: DayOfWeek = (date.DayOfWeek + 1) % 7;
const byDay: Record<DayOfWeek, string> = { 0: "Sunday", [DayOfWeek.Monday]: "Monday" };
const days: DayOfWeek[] = [new Date().getDay(), ...Object.values(DayOfWeek)];
export function isWeekend(day: DayOfWeek): boolean {
  switch (day) {
    case DayOfWeek.Saturday:
    case 0:
      return true;
    default:
      return day > DayOfWeek.Saturday;
  }
}

const price: Decimal = Decimal("19.99").Multiply("0.19").Add(1).Subtract(1n).Divide(Decimal.One).Remainder(7);
export const decimals: Decimal[] = [
  Decimal.Round(price, 2, MidpointRounding.AwayFromZero),
  Decimal.Max(price.Negate(), Decimal.Zero),
  Decimal.Floor(price),
  Convert.ToDecimal("1,5", culture),
];
export const numbers: (number | undefined)[] = [
  Int32.Parse("1.000", styles, culture),
  Int32.Clamp(5, 1, 3),
  Double.Round(2.5, 0, MidpointRounding.ToEven),
  Convert.ToInt32("ff", 16),
  date.ToOADate(),
  new GregorianCalendar().GetWeekOfYear(date, CalendarWeekRule.FirstFourDayWeek, nextDay),
  culture.CompareInfo.IndexOf("abab", "a", 1, CompareOptions.IgnoreCase | CompareOptions.IgnoreNonSpace),
  culture.CultureTypes & CultureTypes.SpecificCultures,
  string.Compare("a", "b", StringComparison.OrdinalIgnoreCase),
  string.IndexOf("abab", "b", 2, StringComparison.CurrentCulture),
  StringComparer.FromComparison("Ordinal").GetHashCode("a"),
  display.listTimeZones({ culture, date })[0].offset,
];
export const bigints: bigint[] = [BigInteger.Abs(-1n), date.ToBinary(), Convert.ToInt64("1")];
export const dates: (DateTime | DateTimeOffset | DateOnly | undefined)[] = [
  DateTime.Parse("2024-03-05", options, plain),
  DateTime.FromOADate(45356.5),
  TimeZoneInfo.ConvertTimeFromUtc(new Date(), zone),
  TimeZoneInfo.ConvertTime(DateTimeOffset.UnixEpoch, TimeZoneInfo.Local),
  parseMicrosoftDate("/Date(0)/"),
];
export const offset: TimeSpan = zone.GetUtcOffset(date).Add(XmlConvert.ToTimeSpan("PT1H"));

enum Color {
  Red = 1,
  Green = 2,
}
Enum.define(Color, { flags: true });
export const color: Color | undefined = Enum.TryParse(Color, "red", true);
export const flags: (boolean | undefined)[] = [bool.TryParse("true"), Enum.HasFlag(Color.Red, Color.Green)];

const set: ResourceSet = parseResx("<root/>");
const manager = new ResourceManager({ "": set, de: () => Promise.resolve({ default: set }) });
const bound: BoundCulture = useCulture();
const layout: LdmlOptions = { skeleton: "yMd", calendar: "gregory" };
const plugin: PluginOptions = { useHostCulture: true };
export const texts: (string | null)[] = [
  format(options, "{0:C} {1}", price, byDay[days[0]]),
  formatDate(date, "D", culture, zone),
  Enum.ToString(DayOfWeek, date.DayOfWeek),
  Guid.Parse(Guid.NewGuid().ToString("N")).toJSON(),
  string.ToUpper("i", culture),
  formatMicrosoftDate(date),
  manager.GetString("Key", "de"),
  strings.format("Order", date, price),
  formatLdml(date, layout, options),
  money.formatMoney(price, "EUR", { locale: "de", rounding: { step: "0.05" } }),
  money.currencyDataDate,
  display.formatDecimal(price, { locale: "de", precision: 1, rounding: "halfEven" }),
  display.formatFileSize(1024, { binary: true }),
  esbuildPlugin(plugin).name,
];
export const parts: unknown[] = [...formatToParts("{0}", {}), bound.formatNodes("{0}", 1), CultureProvider({ locale: "de" })];

class OwnError extends ArgumentException {}
export const errors: Error[] = [
  new ArgumentException("bad"),
  new ArgumentException("bad", { cause: 1 }),
  new ArgumentNullException(),
  new ArgumentOutOfRangeException("too big"),
  new FormatException("bad", { cause: new InvalidCastException("cast") }),
  new DivideByZeroException() satisfies ArithmeticException,
  new OwnError("own"),
];
