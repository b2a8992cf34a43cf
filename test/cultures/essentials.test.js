// Cultures on engines whose Intl lacks them, or tells of them in another way than V8 does.
import {
  CultureInfo,
  DateTime,
  Decimal,
  Double,
  formatNumber,
  HijriCalendar,
  NumberStyles,
  registerCulture,
  resolveCulture,
} from "dotnet-culture";
import { formatLdml, parseLdml } from "dotnet-culture/ldml";
import { missingIntlFeatures } from "dotnet-culture/polyfills";
import { afterEach, describe, expect, test, vi } from "vitest";
import { shared } from "../../src/ground/state.ts";
import { PINNED, pin } from "../helpers.js";
import { stubTrimmedIntl } from "../trimmed-intl.js";

const AFTERNOON = new DateTime(2024, 3, 5, 15, 4, 0);

function forgetAll() {
  shared().registered.clear();
  CultureInfo.InvariantCulture.ClearCachedData();
}

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  forgetAll();
});

test("with no Intl, every culture reads the number, the short date and the times that .NET writes in it", () => {
  // With its data registered, a culture writes what .NET does.
  PINNED.forEach(registerCulture);
  const amount = Decimal("-1234567.5");
  const written = PINNED.map(({ Name }) => {
    // Symbols and words are no essentials.
    const plain = new CultureInfo(Name);
    Object.assign(plain.NumberFormat, { CurrencySymbol: "", CurrencyNegativePattern: 1 });
    Object.assign(plain.DateTimeFormat, { AMDesignator: "AM", PMDesignator: "PM" });
    const dates = ["d", "t", "T"].map((format) => AFTERNOON.ToString(format, plain));
    return [Name, amount.ToString("N1", Name), amount.ToString("C1", plain), ...dates];
  });
  vi.stubGlobal("Intl", undefined);
  forgetAll();
  for (const [name, number, money, date, shortTime, longTime] of written) {
    const read = [
      Decimal.Parse(number, name).toString(),
      Decimal.Parse(`¤${money}`, NumberStyles.Currency, name).toString(),
      DateTime.ParseExact(date, "d", name).ToString("yyyy-MM-dd", ""),
      DateTime.ParseExact(shortTime, "t", name).ToString("HH:mm", ""),
      DateTime.ParseExact(longTime, "T", name).ToString("HH:mm", ""),
    ];
    expect([name, ...read]).toEqual([name, "-1234567.5", "-1234567.5", "2024-03-05", "15:04", "15:04"]);
  }
});

describe("on a trimmed Intl", () => {
  test.each([
    ["is-IS", "1,5", "5.3.2024"],
    ["az", "1,5", "05.03.2024"],
    ["az-Latn-AZ", "1,5", "05.03.2024"],
    ["uz-UZ", "1,5", "05/03/2024"],
    ["yo-BJ", "1.5", "5/3/2024"],
    ["sq-MK", "1,5", "5.3.2024"],
  ])("%s is reported missing, and has its own separators and order", (name, number, date) => {
    stubTrimmedIntl();
    expect(missingIntlFeatures([name, "de-CH", "ja"])).toEqual([name]);
    expect([formatNumber(1.5, null, name), AFTERNOON.ToString("d", name)]).toEqual([number, date]);
    expect([Double.Parse(number, name), DateTime.Parse(date, name).Month]).toEqual([1.5, 3]);
    expect(AFTERNOON.ToString("D", name)).toBe("Tuesday, 05 March 2024");
    expect(resolveCulture([name, "en"]).Name).toMatch(new RegExp(`^${name.slice(0, 2)}`));
  });

  test("an unknown name stays invariant, and an unknown region follows its language", () => {
    stubTrimmedIntl();
    expect(["xx-YY", "is-XX"].map((name) => AFTERNOON.ToString("d", name))).toEqual(["03/05/2024", "5.3.2024"]);
  });

  test("a culture keeps its calendar, with that calendar's English months", () => {
    stubTrimmedIntl();
    expect(AFTERNOON.ToString("d MMMM yyyy", "ps-AF")).toBe("15 Esfand 1402");
    expect(AFTERNOON.ToString("d MMMM yyyy", "ps-PK")).toBe("5 March 2024");
    expect(AFTERNOON.ToString("d MMMM yyyy g", "th-TH")).toBe("5 March 2567 พ.ศ.");
    expect(AFTERNOON.ToString("U", "ps-AF")).toContain("05 March 2024");
  });

  test("LDML's numeric layouts keep the culture's order", () => {
    stubTrimmedIntl();
    expect(["yMd", "Md"].map((skeleton) => formatLdml(AFTERNOON, { skeleton }, "is-IS"))).toEqual(["5.3.2024", "5.3"]);
    expect(parseLdml("5.3.24", { date: "short" }, "is-IS").getMonth()).toBe(2);
  });

  test("registered data wins over the essentials, which win over a parent that differs", () => {
    vi.stubGlobal("Intl", undefined);
    pin("de");
    registerCulture({ Name: "is-IS", NumberFormat: { NumberDecimalSeparator: "!" } });
    expect(["is-IS", "de-CH", "de-DE"].map((name) => formatNumber(1000.5, "N1", name))).toEqual([
      "1.000!5",
      "1’000.5",
      "1.000,5",
    ]);
  });
});

test("a currency has CLDR's decimals on an engine that gives ISO's", () => {
  const { resolvedOptions } = Intl.NumberFormat.prototype;
  vi.spyOn(Intl.NumberFormat.prototype, "resolvedOptions").mockImplementation(function followsIso() {
    const options = resolvedOptions.call(this);
    return { ...options, maximumFractionDigits: { IQD: 3, JPY: 0 }[options.currency] ?? 2 };
  });
  const digits = ["sq-AL", "ar-IQ", "ja-JP", "de-DE"].map(
    (name) => new CultureInfo(name).NumberFormat.CurrencyDecimalDigits,
  );
  expect(digits).toEqual([0, 0, 0, 2]);
});

test("the Hijri calendar has its months on an engine that calls it islamic-tbla", () => {
  const { resolvedOptions } = Intl.DateTimeFormat.prototype;
  vi.spyOn(Intl.DateTimeFormat.prototype, "resolvedOptions").mockImplementation(function tabular() {
    const options = resolvedOptions.call(this);
    return { ...options, calendar: options.calendar.replace(/^islamic$/, "islamic-tbla") };
  });
  const culture = new CultureInfo("ar-EG");
  culture.DateTimeFormat.Calendar = new HijriCalendar();
  expect(new DateTime(1900, 4, 30).ToString("d MMMM yyyy", culture)).toBe("1 محرم 1318");
});

test("LDML's layouts have their narrow spaces on an engine that hides them", () => {
  const { formatToParts } = Intl.DateTimeFormat.prototype;
  vi.spyOn(Intl.DateTimeFormat.prototype, "formatToParts").mockImplementation(function hidden(value) {
    return formatToParts.call(this, value).map((part) => ({ ...part, value: part.value.replaceAll("\u202f", " ") }));
  });
  expect(formatLdml(AFTERNOON, { time: "short" }, "en-US")).toBe("3:04\u202fPM");
  expect(formatLdml(AFTERNOON, { skeleton: "hm" }, "es-ES")).toBe("3:04\u202fp.\u202fm.");
  expect(formatLdml(AFTERNOON, { date: "long" }, "ru-RU")).toBe("5 марта 2024\u202fг.");
  expect(formatLdml(AFTERNOON, { time: "short" }, "hi-IN")).toBe("3:04 pm");
});

test.each([
  ["blo", "P0", "% -50"],
  ["lkt-US", "C1", "-$ 0.5"],
  ["en-US-POSIX", "F", "-0.500000"],
])("%s writes %s as .NET does on ICU 78", (name, format, text) => {
  expect(formatNumber(-0.5, format, name)).toBe(text);
});
