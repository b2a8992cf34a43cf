import { Decimal } from "dotnet-culture";
import { parseDecimalInput, parseNumberInput } from "dotnet-culture/display";
import fc from "fast-check";
import { expect, test } from "vitest";

test.each([
  ["de-DE", "12.345.678.901.234,56", "12345678901234.56"],
  ["de-CH", "(1’234.50 CHF)", "-1234.50"],
  ["en-US", "-0.00", "0.00"],
  ["en-US", "5.", "5"],
  ["en-US", "1.25E+03", "1250"],
  ["en-US", `1.5${"0".repeat(40)}`, `1.5${"0".repeat(27)}`],
  ["en-US", "-79,228,162,514,264,337,593,543,950,335", "-79228162514264337593543950335"],
])("%s %j is the decimal %s", (culture, text, expected) => {
  expect(parseDecimalInput(text, culture).toString()).toBe(expected);
});

test("any decimal is read back with its scale", () => {
  const word = fc.integer({ min: 1 });
  const cultures = fc.constantFrom("de-DE", "fr-FR", "hi-IN", "ar-EG", "sv-SE");
  const readsBack = (low, middle, high, isNegative, scale, culture) => {
    const value = new Decimal(low, middle, high, isNegative, scale);
    return parseDecimalInput(value.ToString(`N${scale}`, culture), culture).toString() === value.toString();
  };
  fc.assert(fc.property(word, word, word, fc.boolean(), fc.nat(28), cultures, readsBack), { seed: 1 });
});

const throwing = (name, reason) => expect.objectContaining({ name, reason });

test.each([
  ["noDigits", "abc"],
  ["misplacedGroup", "1,5"],
  ["ambiguousSeparator", "USD.5"],
  ["ambiguousSeparator", "1.234", "fr-FR"],
  ["unexpectedCharacter", "1.2.3"],
  ["unexpectedCharacter", "1/2"],
  ["twoNumbers", "1\t2"],
  ["misplacedSign", "--5"],
  ["misplacedSign", "(5"],
  ["ambiguousSign", "Fr. –.50", "de-CH"],
  ["ambiguousSign", "20 Fr.-"],
  ["multiplier", "1.5M"],
  ["unknownWord", "5 apples"],
  ["conflictingUnits", "$5 EUR"],
  ["conflictingUnits", "$5%"],
])("both functions give the reason %s for %j", (reason, text, culture = "en-US") => {
  expect(() => parseNumberInput(text, culture)).toThrow(throwing("FormatException", reason));
  expect(() => parseDecimalInput(text, culture)).toThrow(throwing("FormatException", reason));
});

test.each([
  ["tooLarge", "1e29"],
  ["tooLarge", "1e999"],
  ["tooManyDigits", "1e-29"],
  ["tooManyDigits", `0.${"3".repeat(29)}`],
])("a decimal is never rounded: %s for %j", (reason, text) => {
  expect(() => parseDecimalInput(text, "en-US")).toThrow(throwing("OverflowException", reason));
});
