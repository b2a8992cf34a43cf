// The texts are those of .NET Core 2.1. The recordings have the rules at large; this is about where they reach.
import {
  CultureInfo,
  cultureData,
  DateTime,
  Decimal,
  Double,
  format,
  formatDate,
  formatNumber,
  GregorianCalendar,
  Int32,
  NumberFormatInfo,
  registerCulture,
  Single,
} from "dotnet-culture";
import { frameworkCulture } from "dotnet-culture/framework";
import { formatMoney } from "dotnet-culture/money";
import { Convert } from "dotnet-culture/system";
import { describe, expect, test } from "vitest";
import { expectError, pin, pinned } from "../../helpers.js";

const OCTOBER = new DateTime(2024, 10, 6);
const yearOf35 = (provider) => DateTime.ParseExact("1 1 35", "d M yy", provider).Year;
const hasFrameworkNumbers = (provider) => formatNumber(1.005, "F2", provider).endsWith("1");
const rulesOf = (provider) => [hasFrameworkNumbers(provider), yearOf35(provider)];
const [FRAMEWORK, CORE] = [
  [true, 1935],
  [false, 2035],
];

describe("frameworkCulture", () => {
  test("takes any provider, and leaves it as it is", () => {
    const culture = new CultureInfo("fr-FR");
    const forwarding = { GetFormat: (type) => culture.GetFormat(type) };
    const { NumberFormat, DateTimeFormat } = culture;
    for (const provider of [
      "fr-FR",
      culture,
      { culture },
      { locale: "fr-FR" },
      NumberFormat,
      DateTimeFormat,
      forwarding,
    ]) {
      const copy = frameworkCulture(provider);
      expect([copy.Name, copy.IsReadOnly, ...rulesOf(copy)]).toEqual(["fr-FR", false, ...FRAMEWORK]);
      expect(rulesOf(culture)).toEqual(CORE);
    }
    expect(rulesOf(frameworkCulture(""))).toEqual(FRAMEWORK);
    expect(frameworkCulture().Name).toBe(CultureInfo.CurrentCulture.Name);
    expect([rulesOf(""), rulesOf("fr-FR")]).toEqual([CORE, CORE]);
  });

  test("keeps the changes that were made, a year limit among them", () => {
    const culture = new CultureInfo("en-US");
    culture.NumberFormat.NumberDecimalSeparator = "·";
    culture.Calendar.TwoDigitYearMax = 2049;
    expect(formatNumber(1.005, "F2", frameworkCulture(culture))).toBe("1·01");
    expect(yearOf35(frameworkCulture(culture))).toBe(2035);
    expect(frameworkCulture("en-US").Calendar.TwoDigitYearMax).toBe(2029);
  });

  test("refuses what a culture cannot hold", () => {
    expectError(() => frameworkCulture({ culture: "en-US", timeZone: "UTC" }), "ArgumentException", "timeZone");
    expectError(() => frameworkCulture(pinned("en-US")), "ArgumentException", "provider");
    expectError(() => frameworkCulture(5), "ArgumentException", "provider");
  });
});

describe("the runtime of a culture", () => {
  test("survives copies, and goes with each format info", () => {
    pin("de-DE");
    const culture = frameworkCulture("de-DE");
    for (const copy of [culture.Clone(), CultureInfo.ReadOnly(culture), { culture }]) {
      expect(rulesOf(copy)).toEqual(FRAMEWORK);
    }
    expect(hasFrameworkNumbers(NumberFormatInfo.ReadOnly(culture.NumberFormat.Clone()))).toBe(true);
    expect(formatDate(OCTOBER, "d MMM", culture.DateTimeFormat.Clone())).toBe("6 Okt");
    expect(formatDate(OCTOBER, "d MMM", "de-DE")).toBe("6 Okt.");
  });

  test("survives cultureData and JSON, whole or by halves", () => {
    const data = JSON.parse(JSON.stringify(cultureData(frameworkCulture("nl-NL"))));
    expect(data.Runtime).toBe("NetFramework");
    registerCulture(data);
    expect(rulesOf("nl-NL")).toEqual(FRAMEWORK);
    expect(cultureData("nl-NL")).toEqual(data);
    expect(cultureData("it-IT")).not.toHaveProperty("Runtime");

    const mixed = new CultureInfo("it-IT");
    mixed.NumberFormat = frameworkCulture("it-IT").NumberFormat;
    registerCulture(cultureData(mixed));
    expect(rulesOf("it-IT")).toEqual([true, 2035]);
  });

  test("can be registered alone, and taken back", () => {
    registerCulture({ name: "es-ES", runtime: "NetFramework" });
    expect([...rulesOf("es-ES"), new CultureInfo("es-ES").Calendar.TwoDigitYearMax]).toEqual([...FRAMEWORK, 2029]);
    registerCulture({ Name: "es-ES" });
    expect(rulesOf("es-ES")).toEqual(CORE);
  });

  test("does not show through a child's own data", () => {
    registerCulture({ Name: "qaa", Runtime: "NetFramework" });
    registerCulture({ ...pinned("en-US"), Name: "qaa-US" });
    expect([rulesOf("qaa-DE"), rulesOf("qaa-US")]).toEqual([FRAMEWORK, CORE]);
  });

  test("gives way to a year limit in the data", () => {
    const Calendar = { Name: "GregorianCalendar", TwoDigitYearMax: 2049 };
    registerCulture({ Name: "pt-PT", Runtime: "NetFramework", DateTimeFormat: { Calendar } });
    registerCulture(cultureData("pt-PT"));
    expect(rulesOf("pt-PT")).toEqual([true, 2035]);
  });

  test("survives a switch of calendar", () => {
    const culture = frameworkCulture("th-TH");
    const calendar = new GregorianCalendar();
    culture.DateTimeFormat.Calendar = calendar;
    expect(yearOf35(culture)).toBe(1935);
    calendar.TwoDigitYearMax = 2049;
    expect(yearOf35(culture)).toBe(2035);
  });

  test("is refused if it is unknown, or for the invariant culture", () => {
    expectError(() => registerCulture({ Name: "en-AU", Runtime: "Mono" }), "ArgumentException", "NetFramework");
    expectError(() => registerCulture({ Name: "", Runtime: "NetFramework" }), "ArgumentException", "frameworkCulture");
    expect([rulesOf("en-AU"), rulesOf("")]).toEqual([CORE, CORE]);
  });

  test("reaches templates, Convert and money", () => {
    const culture = frameworkCulture("en-US");
    expect(format(culture, "{0} {1:C} {2:0.00}", 0.1 + 0.2, 5.645, -0.001)).toBe("0.3 $5.65 0.00");
    expect(Convert.ToString(1 / 3, culture)).toBe("0.333333333333333");
    expectError(() => Convert.ToDouble("1e400", culture), "OverflowException", "1e400");
    for (const amount of [1.005, 5.645, 2.125, -0.001, -0, 12345678901234568, Single(1234567.5), Single(1.005)]) {
      expect(formatMoney(amount, "USD", { culture })).toBe(formatNumber(amount, "C", culture));
    }
  });
});

describe("where the judge is not followed", () => {
  const culture = frameworkCulture("");

  test("an exact tie at the cut goes away from zero, as Microsoft documents", () => {
    expect(formatNumber(3547985870052085, "F0", culture)).toBe("3547985870052090");
    expect(formatNumber(Single(-6391022.5), null, culture)).toBe("-6391023");
  });

  test("R always reads back, and braces may follow a format", () => {
    const value = 0.8455124082255701;
    expect(Double.Parse(formatNumber(value, "R", culture), culture)).toBe(value);
    expect(format(culture, "{{{0:N2}}}", 1)).toBe("{1.00}");
  });
});

test("an error says that a format is missing on .NET Framework", () => {
  const culture = frameworkCulture("");
  for (const [value, pattern] of [
    [5, "B"],
    [Int32(5), "R"],
    [5n, "R"],
    [Decimal("5"), "R"],
  ]) {
    expectError(() => formatNumber(value, pattern, culture), "FormatException", ".NET Framework");
  }
});
