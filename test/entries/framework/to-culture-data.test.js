// Invented cultures in each library's shape. `npm run test:runtimes` converts the real ones.
import { CultureInfo, cultureData, DateTime, format, registerCulture } from "dotnet-culture";
import { toCultureData } from "dotnet-culture/framework";
import { describe, expect, test } from "vitest";
import { expectError, pinned } from "../../helpers.js";

const DAY = new DateTime(2024, 3, 5, 15, 4, 5);
const named = (stem, count) => Array.from({ length: count }, (_, index) => stem + "abcdefghijkl"[index]);

function numberFormat(sizes) {
  const style = { decimals: 2, ",": ".", ".": ",", [sizes]: [3, 2] };
  return {
    ...style,
    pattern: ["n-"],
    percent: { ...style, pattern: ["-%n", "% n"], symbol: "pc" },
    currency: { ...style, decimals: 1, pattern: ["(n $)", "n $"], symbol: "kr" },
  };
}

function calendar(changes) {
  return {
    days: { names: named("Day", 7), namesAbbr: named("D", 7), namesShort: named("", 7) },
    months: { names: named("Month", 12), namesAbbr: named("M", 12) },
    AM: null,
    PM: ["Late", "late", "LATE"],
    patterns: { d: "d/M/yy", D: "d MMMM yyyy", F: "dddd H:mm", t: "h tt", T: "H:mm:ss", M: "d MMM", Y: "MMMM yyyy" },
    "/": "-",
    ":": ".",
    firstDay: 6,
    ...changes,
  };
}

const kendo = (changes, name = "sv-SE") => ({
  name,
  numberFormat: numberFormat("groupSize"),
  calendars: { standard: calendar(changes) },
});

function globalize(changes, others) {
  const standard = calendar({
    name: "Gregorian_USEnglish",
    eras: [{ name: "Era" }],
    twoDigitYearMax: 2040,
    ...changes,
  });
  return {
    name: "sv-SE",
    numberFormat: { ...numberFormat("groupSizes"), "-": "~" },
    calendars: { standard, ...others },
  };
}

function microsoftAjax(name, Calendar, eras) {
  const { NumberFormat, DateTimeFormat } = pinned(name);
  const { EraNames, AbbreviatedEraNames, AllPatterns, ...properties } = DateTimeFormat;
  return { name, numberFormat: NumberFormat, dateTimeFormat: { ...properties, Calendar }, eras };
}

function write(culture, template, ...values) {
  const data = toCultureData(culture);
  registerCulture(data);
  return format({ culture: data.Name }, template, ...values);
}

const yearLimitOf = (name) => new CultureInfo(name).Calendar.TwoDigitYearMax;

describe("Kendo", () => {
  test("gives its numbers with Framework's rules, and none of Intl's symbols", () => {
    expect(write(kendo(), "{0:N} {0:C} {1:P0} {2:F} {3}", -1234567.5, 0.25, -1.005, NaN)).toBe(
      "12.34.567,50- (12.34.567,5 kr) pc 25 -1,01 NaN",
    );
  });

  test("gives its dates", () => {
    expect(write(kendo(), "{0:G}|{0:f}|{0:F}|{0:M}", DAY)).toBe("5-3-24 15.04.05|5 Monthc 2024 3 Late|Dayc 15.04|5 Mc");
    expect([yearLimitOf("sv-SE"), cultureData("sv-SE").DateTimeFormat.FirstDayOfWeek]).toEqual([2029, 6]);
    write(kendo({ twoDigitYearMax: "+10" }), "");
    expect(yearLimitOf("sv-SE")).toBe(new Date().getFullYear() + 10);
  });

  test.each([
    ["ar-SA", "محرم", "24 8 1445"],
    ["fa-IR", "فروردین", "15 12 1402"],
    ["fa-IR", "ژانویه", "5 3 2024"],
    ["th-TH", "มกราคม", "5 3 2567"],
  ])("in %s, a year that starts with %s has its calendar", (name, first, expected) => {
    const names = [first, ...named("Month", 11)];
    expect(write(kendo({ months: { names, namesAbbr: names } }, name), "{0:d M yyyy}", DAY)).toBe(expected);
  });
});

describe("Globalize", () => {
  test("gives its signs, genitives, era and year limit", () => {
    const culture = globalize({ monthsGenitive: { names: named("Of", 12), namesAbbr: named("O", 12) } });
    expect(write(culture, "{0:F1} {1:D}|{1:Y}|{1:M}|{1:gg}", -1, DAY)).toBe("~1,0 5 Ofc 2024|Monthc 2024|5 Mc|Era");
    expect(yearLimitOf("sv-SE")).toBe(2040);
  });

  test("gives the calendar in use, and the Gregorian one for U", () => {
    const hijri = { name: "Hijri", twoDigitYearMax: 1451, convert: { hijriAdjustment: -1 } };
    const culture = globalize(hijri, { Gregorian_Localized: { patterns: { F: "d MMMM yyyy gg" } } });
    expect(write(culture, "{0:d}|{0:U}", DAY)).toBe("24-8-45|5 March 2024 A.D.");

    const eras = ["平成", "昭和", "大正", "明治"].map((name) => ({ name }));
    const selected = { ...globalize(), calendar: { name: "Japanese", eras, patterns: { d: "gg y/M/d" } } };
    expect(write(selected, "{0:d} {1:d}", DAY, new DateTime(1990, 1, 2))).toBe("令和 6/3/5 平成 2/1/2");
  });
});

describe("MicrosoftAjax", () => {
  const lunar = { MinSupportedDateTime: "/Date(-2198718000000)/", AlgorithmType: 2, TwoDigitYearMax: 1460 };

  test("gives the server's calendar, eras and year limit", () => {
    const culture = microsoftAjax("ar-SA", lunar, [1, "Era", null, 0]);
    expect(write(culture, "{0:M} {0:gg}", DAY)).toBe("24 شعبان Era");
    expect(yearLimitOf("ar-SA")).toBe(1460);
  });

  test("takes Sys.CultureInfo, which has the eras in its dates", () => {
    const solar = {
      MinSupportedDateTime: "@-62135600400000@",
      AlgorithmType: 1,
      CalendarType: 1,
      TwoDigitYearMax: 2029,
    };
    const culture = microsoftAjax("th-TH", solar);
    culture.dateTimeFormat.eras = [1, "Era", null, 0];
    expect(write(culture, "{0:yyyy gg} {1}", DAY, 0.1 + 0.2)).toBe("2024 Era 0.3");
  });
});

test("the data is plain JSON that shares nothing with its source", () => {
  const culture = globalize();
  const data = toCultureData(culture);
  expect(JSON.parse(JSON.stringify(data))).toStrictEqual(data);
  expect(data.DateTimeFormat.DayNames).not.toBe(culture.calendars.standard.days.names);
  expect(culture).toEqual(globalize());
});

test("registerCulture points to the converter, and registers nothing", () => {
  const ajax = microsoftAjax("en-GB", {}, [1, "Era", null, 0]);
  for (const culture of [kendo({}, "en-GB"), { ...globalize(), name: "en-GB" }, ajax]) {
    expectError(() => registerCulture(culture), "ArgumentException", "toCultureData");
  }
});

test.each([
  [undefined, "the culture"],
  [pinned("en-US"), "Globalize"],
  [{ ...kendo(), name: 5 }, "name"],
  [{ ...kendo(), numberFormat: { ...numberFormat("groupSize"), pattern: ["minus n"] } }, "minus n"],
  [kendo({ days: undefined }), "days"],
  [kendo({ months: { names: ["one"], namesAbbr: ["one"] } }), "MonthNames"],
  [globalize({ name: "Julian" }), "JulianCalendar"],
])("a wrong culture is refused: %#", (culture, cause) => {
  expect(() => toCultureData(culture)).toThrow(
    expect.objectContaining({ name: expect.stringMatching(/^Argument/), message: expect.stringContaining(cause) }),
  );
});

/** Copies of a value in which one member, at any depth, is replaced. */
function withOneReplaced(value, replacement) {
  if (typeof value !== "object" || value === null) return [];
  return Object.keys(value)
    .filter((key) => !(key > 1))
    .flatMap((key) =>
      [replacement, ...withOneReplaced(value[key], replacement)].map((member) =>
        Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: member }),
      ),
    );
}

test("a wrong member anywhere raises only the library's own errors", () => {
  const ajax = microsoftAjax("en-GB", { MinSupportedDateTime: "0001-01-01", TwoDigitYearMax: 2029 }, [1, "Era"]);
  const cultures = [kendo(), globalize({ name: "Hijri", twoDigitYearMax: 1451 }, { Gregorian_Localized: {} }), ajax];
  const raised = new Set();
  for (const replacement of [null, 5n, Symbol("wrong"), Object.create(null)]) {
    for (const culture of cultures.flatMap((each) => withOneReplaced(each, replacement))) {
      try {
        toCultureData(culture);
      } catch (error) {
        raised.add(error.name.startsWith("Argument") ? "ArgumentException" : error.stack);
      }
    }
  }
  expect([...raised]).toEqual(["ArgumentException"]);
});
