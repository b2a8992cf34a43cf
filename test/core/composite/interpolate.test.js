import {
  CultureInfo,
  DateTime,
  Decimal,
  format,
  formatNamed,
  formatToParts,
  formatValue,
  interpolate,
} from "dotnet-culture";
import { Convert, string } from "dotnet-culture/system";
import { describe, expect, test } from "vitest";

const named = (name) => expect.objectContaining({ name });
const shouting = { GetFormat: () => ({ Format: (itemFormat, value) => `${value}${itemFormat}!` }) };

describe("interpolate", () => {
  test("takes an alignment and a format from the braces around a value", () => {
    expect(interpolate("en-US")`Total {${1234.5},10:C2} for ${"Ada"}`).toBe("Total  $1,234.50 for Ada");
    expect(interpolate("")`{{${1}}} {{{${2}:D2}}} { ${3} ,2}`).toBe("{1} {02}  3");
  });

  test("one call site follows the current culture, and each provider", () => {
    const write = (tag) => tag`${Decimal("1.50")} {${1.5}:F1}`;
    CultureInfo.CurrentCulture = "de-DE";
    expect([interpolate, interpolate(""), interpolate(null)].map(write)).toEqual(["1,50 1,5", "1.50 1.5", "1,50 1,5"]);
    expect(write(interpolate(shouting))).toBe("1.50null! 1.5F1!");
  });

  test("never reads a value's text as a template", () => {
    expect(interpolate`${"{1}"} ${"{"} ${"}}"}`).toBe("{1} { }}");
  });

  test.each([
    () => interpolate`{0} ${1}`,
    () => interpolate`${1} {1}`,
    () => interpolate`{0}`,
    () => interpolate`{name}`,
    () => interpolate`{${1}`,
    () => interpolate`${1}}`,
    () => interpolate`{${1}0}`,
    () => interpolate`{1${1}}`,
    () => interpolate`{${1}:${"N2"}}`,
  ])("refuses a brace that is not around one value: %s", (run) => {
    expect(run).toThrow(named("FormatException"));
  });

  test("refuses what is no literal", () => {
    expect(() => interpolate("{0}", 1)).toThrow(named("ArgumentException"));
    expect(() => interpolate("")("{0}", 1)).toThrow(named("ArgumentException"));
    expect(() => interpolate`\unknown`).toThrow(/valid escapes/);
  });

  test("does not keep what it compiled from an array that can change", () => {
    const strings = Object.assign(["a", ""], { raw: [] });
    expect(interpolate(strings, 1)).toBe("a1");
    strings[0] = "b";
    expect(interpolate(strings, 1)).toBe("b1");
  });
});

describe("formatValue", () => {
  test("writes a value as a template does", () => {
    expect([true, null, undefined, "a"].map((value) => formatValue(value, "N2"))).toEqual(["True", "", "", "a"]);
    expect(formatValue(new DateTime(2024, 3, 5), "d", "de-DE")).toBe("05.03.2024");
    expect(formatValue(5, "{0}", "")).toBe("{5}");
    expect(formatValue(5, "x", shouting)).toBe("5x!");
  });

  test("refuses a value with no text, and a provider in the place of the format", () => {
    expect(() => formatValue({})).toThrow(named("ArgumentException"));
    expect(() => formatValue(1, CultureInfo.InvariantCulture)).toThrow(named("ArgumentException"));
  });
});

describe.each([
  ["0.2.0", Object.create({ _libraryVersion: "0.2.0", ToString: () => "1.5" })],
  ["0.1.0", Object.create({ _format() {}, _order() {}, ToString: () => "1.5" })],
])("a value of release %s", (version, value) => {
  test.each([
    () => format("{0:N1}", value),
    () => formatToParts("{0}", value),
    () => formatNamed("{value}", { value }),
    () => formatValue(value),
    () => interpolate`${value}`,
    () => string.Join(",", [value]),
    () => Convert.ToString(value),
  ])("is refused by %s", (run) => {
    expect(run).toThrow(named("ArgumentException"));
    expect(run).toThrow(version);
  });
});
