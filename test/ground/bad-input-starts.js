// What the sweep cannot find by trying values one at a time.
import { DateTime, DateTimeFormatInfo, NumberFormatInfo } from "dotnet-culture";
import { TimeZoneInfo } from "dotnet-culture/system";

const names = (count) => [Array.from({ length: count }, (_, index) => `name ${index}`)];
const setters = (properties, values) =>
  Object.fromEntries(properties.split(" ").map((property) => [`DateTimeFormatInfo#${property}=`, values]));

/** By member: arguments that it accepts. They are made anew for each call, which may change them. */
export function acceptedArguments() {
  const berlin = TimeZoneInfo.FindSystemTimeZoneById("Europe/Berlin");
  const day = ["2024-03-05", "yyyy-MM-dd"];
  const [time, duration] = [
    ["14:30", "HH:mm"],
    ["14:30:00", "c"],
  ];
  const out = { contents: undefined };
  return {
    "CultureInfo#NumberFormat=": [new NumberFormatInfo()],
    "CultureInfo#DateTimeFormat=": [new DateTimeFormatInfo()],
    "NumberFormatInfo#NativeDigits=": [[..."0123456789"]],
    ...setters("DayNames AbbreviatedDayNames ShortestDayNames", names(7)),
    ...setters("MonthNames AbbreviatedMonthNames MonthGenitiveNames AbbreviatedMonthGenitiveNames", names(13)),
    "interpolate()": [((strings) => strings)`Total {${0}:N2}`, 1.5],
    DateOnly: [2024, 3, 5],
    "DateTime.ParseExact": day,
    "DateTimeOffset.ParseExact": day,
    "TimeSpan.ParseExact": duration,
    requestCulture: [{ supported: ["de"] }],
    formatRange: [new DateTime(2024, 3, 5), new DateTime(2024, 3, 7)],
    "Guid.ParseExact": ["0f".repeat(16), "N"],
    "TimeZoneInfo#GetAmbiguousTimeOffsets": [new DateTime(2024, 10, 27, 2, 30, 0)],
    "TimeZoneInfo.ConvertTime": [new DateTime(2024, 3, 5), berlin],
    "TimeZoneInfo.ConvertTimeBySystemTimeZoneId": [new DateTime(2024, 3, 5), berlin.Id],
    ResourceManager: [{ "": { x: "{0}" } }],
    "ResourceManager#format": ["x", 1],
    "dateTime.parseExact": day,
    "dateTimeOffset.parseExact": day,
    "timeSpan.parseExact": duration,
    "dateOnly.tryParseExact": [...day, null, 0, out],
    "dateTime.tryParseExact": [...day, null, 0, out],
    "dateTimeOffset.tryParseExact": [...day, null, 0, out],
    "timeOnly.tryParseExact": [...time, null, 0, out],
    "timeSpan.tryParseExact": [...duration, null, 0, out],
    "integer.parse": ["1", 7, false, 32],
    "integer.tryParse": ["1", 7, false, 32, out],
  };
}

/** The members that the sweep calls with wrong arguments alone, and why. */
export const UNREACHED = {
  Calendar: "It is abstract.",
  Money: "It has no public constructor.",
  TimeZoneInfo: "It has no public constructor.",
  createBinding: "It takes Fable's own runtime, with which the F# programs of the slow checks call it.",
  "createBinding().construct": "Only the typed F# of Globalization.fs calls it.",
  "createBinding().call": "Only the typed F# of Globalization.fs calls it.",
  "createBinding().callOn": "Only the typed F# of Globalization.fs calls it.",
  "createBinding().convert": "Only the typed F# of Globalization.fs calls it.",
  withFableExceptions: "It takes Fable's own runtime, with which the generated modules call it.",
  "esbuildPlugin().setup": "Only a bundler calls it.",
  "vitePlugin().generateBundle": "Only a bundler calls it.",
};
