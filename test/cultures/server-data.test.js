// What servers send beside a plain export of .NET 10.
import { CultureInfo, DateTime, formatDate, registerCulture } from "dotnet-culture";
import { expect, test } from "vitest";
import { expectError, pinned } from "../helpers.js";

function register(Name, MinSupportedDateTime, AlgorithmType, TwoDigitYearMax) {
  const Calendar = { MinSupportedDateTime, AlgorithmType, Eras: [1], TwoDigitYearMax, IsReadOnly: true };
  registerCulture({ Name, DateTimeFormat: { ...pinned(Name).DateTimeFormat, Calendar } });
}

test.each([
  ["en-US", "0001-01-01T00:00:00", 1, 2029, "Gregorian"],
  ["en-US", "0001-01-01T00:00:00", 1, 2572, "Gregorian"],
  ["th-TH", "0001-01-01T00:00:00", 1, 2572, "ThaiBuddhist"],
  ["th-TH", "0001-01-01T00:00:00", 1, 2049, "Gregorian"],
  ["ko-KR", "0001-01-01T00:00:00", 1, 4362, "Korean"],
  ["fa-IR", "0622-03-22T00:00:00", 1, 1410, "Persian"],
  ["ar-EG", "0622-07-18T00:00:00", "LunarCalendar", 1451, "Hijri"],
  ["ar-SA", "1900-04-30T00:00:00", 2, 1451, "UmAlQura"],
  ["he-IL", "1583-01-01T00:00:00", 3, 5790, "Hebrew"],
  ["ja-JP", "1868-09-08T00:00:00", 1, 99, "Japanese"],
  ["zh-TW", "/Date(-1830412800000)/", 1, 99, "Taiwan"],
])("a serializer's calendar in %s, from %s, is recognized", (name, first, algorithm, limit, expected) => {
  register(name, first, algorithm, limit);
  const { Calendar } = new CultureInfo(name).DateTimeFormat;
  expect([`${Calendar}`, Calendar.TwoDigitYearMax]).toEqual([`System.Globalization.${expected}Calendar`, limit]);
});

test("a serializer's calendar gives its days, or is refused", () => {
  register("ar-SA", "1900-04-30T00:00:00", 2, 1451);
  expect(formatDate(new DateTime(2024, 3, 5), "M", "ar-SA")).toBe("24 شعبان");
  expectError(() => register("th-TH", "0001-01-01T00:00:00", 1, 9999), "ArgumentException", "which calendar");
  expectError(() => register("zh-CN", "1901-02-19T00:00:00", 3, 2049), "ArgumentException", "which calendar");
});

test("native digits that .NET 6 cut into halves are put together, or left out", () => {
  const { NativeDigits } = pinned("ccp").NumberFormat;
  const halves = NativeDigits.join("").slice(0, 10).split("");
  registerCulture({ Name: "qaa", NumberFormat: { NativeDigits: halves } });
  expect(new CultureInfo("qaa").NumberFormat.NativeDigits).toEqual(NativeDigits);
  registerCulture({ Name: "qaa", NumberFormat: { NativeDigits: halves.map(() => "\ufffd") } });
  expect(new CultureInfo("qaa").NumberFormat.NativeDigits.join("")).toBe("0123456789");
});
