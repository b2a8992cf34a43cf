import { CultureInfo, DateTime, formatDate, formatNumber, HijriCalendar, registerCulture } from "dotnet-culture";
import { expect, test } from "vitest";

function numbers(changes, name = "en-US") {
  return Object.assign(CultureInfo.GetCultureInfo(name).NumberFormat.Clone(), changes);
}

test("clones that were changed alike share their data, and no others do", () => {
  const changes = { NumberGroupSizes: [2], NumberGroupSeparator: "_" };
  expect(numbers(changes)._numbers()).toBe(numbers(changes)._numbers());
  const others = [
    changes,
    { ...changes, NumberGroupSizes: [2, 0] },
    { NumberGroupSizes: [2] },
    { ...changes, NegativeSign: "~" },
  ];
  const texts = others.map((each) => formatNumber(-12345, "N0", numbers(each)));
  expect(texts).toEqual(["-1_23_45", "-123_45", "-1,23,45", "~1_23_45"]);
});

test("many variants in turn each keep their text", () => {
  for (let round = 0; round < 200; round++) {
    const CurrencySymbol = `<${round % 50}>`;
    expect(formatNumber(1, "C0", numbers({ CurrencySymbol }))).toBe(`${CurrencySymbol}1`);
  }
});

test("a variant does not outlive its culture's data", () => {
  expect(formatNumber(-1.5, null, numbers({ NegativeSign: "~" }, "en-NZ"))).toBe("~1.5");
  registerCulture({ Name: "en-NZ", NumberFormat: { NumberDecimalSeparator: "·" } });
  expect(formatNumber(-1.5, null, numbers({ NegativeSign: "~" }, "en-NZ"))).toBe("~1·5");
});

test("dates differ by their calendar's settings too", () => {
  const days = [0, 1, 0].map((HijriAdjustment) => {
    const { DateTimeFormat } = new CultureInfo("ar-EG");
    DateTimeFormat.Calendar = Object.assign(new HijriCalendar(), { HijriAdjustment });
    return formatDate(new DateTime(2024, 3, 5), "dd", DateTimeFormat);
  });
  expect(days).toEqual(["25", "26", "25"]);
});
