import { CultureInfo, Decimal, format, formatNumber, registerCulture } from "dotnet-culture";
import { currencySymbol, formatMoney, Money, registerCurrency } from "dotnet-culture/money";
import { describe, expect, test } from "vitest";
import { readRecording } from "../../../compat-tests/harness/recordings.mjs";
import { cultureInCurrency } from "../../../src/shared/currencies/culture-in-currency.ts";
import { PINNED } from "../../helpers.js";

function changed(name, properties) {
  const culture = new CultureInfo(name);
  Object.assign(culture.NumberFormat, properties);
  return culture;
}

describe("a changed symbol", () => {
  test.each([
    ["de-DE", "$", "EUR", "5,25 €"],
    ["de-DE", "CHF", "EUR", "5,25 €"],
    ["de-DE", "DM", "EUR", "5,25 €"],
    ["de-DE", "kr.", "EUR", "5,25 €"],
    ["de-DE", "US-Dollar", "EUR", "5,25 €"],
    ["en-US", "€", "USD", "$5.25"],
    ["en-US", "AU$", "USD", "$5.25"],
    ["en-US", "CAD $", "USD", "$5.25"],
    ["en-US", "₿", "USD", "$5.25"],
    ["en-US", "¤", "USD", "$5.25"],
    ["fr-FR", "£GB", "EUR", "5,25 €"],
    ["ru-RU", "ТМТ", "RUB", "5,25 ₽"],
    ["lt-LT", "Lt", "EUR", "5,25 €"],
    ["sk-SK", "Sk", "EUR", "5,25 €"],
    ["et-EE", "kr", "EUR", "5,25 €"],
    ["hr-HR", "kn", "EUR", "5,25 €"],
  ])("%s with %j, another currency's, writes %s with its own symbol and digits", (name, CurrencySymbol, code, text) => {
    const culture = changed(name, { CurrencySymbol, CurrencyDecimalDigits: 0 });
    expect(formatMoney(5.25, code, { culture })).toBe(text);
    expect(format(culture, "{0:C}", Money.of(5.25, code))).toBe(text);
    expect(text).toContain(currencySymbol(code, { culture }));
  });

  test.each([
    ["de-DE", "EUR", "EUR"],
    ["de-DE", "Euro", "EUR"],
    ["de-CH", "Fr.", "CHF"],
    ["en-US", "US$", "USD"],
    ["en-US", "bucks", "USD"],
    ["en-US", "", "USD"],
    ["en-IN", "Rs.", "INR"],
    ["en-AU", "AU$", "AUD"],
    ["ja-JP", "円", "JPY"],
    ["ru-RU", "р.", "RUB"],
    ["tr-TR", "TL", "TRY"],
  ])("%s with %j, a symbol of %s, is honoured", (name, CurrencySymbol, code) => {
    const culture = changed(name, { CurrencySymbol, CurrencyDecimalDigits: 1 });
    expect(formatMoney(-5.25, code, { culture })).toBe(formatNumber(-5.25, "C", culture).trim());
  });

  test("serves the currency that it means, without the digits of the region's", () => {
    expect(formatMoney(5, "LTL", { culture: changed("lt-LT", { CurrencySymbol: "Lt" }) })).toBe("5,00 Lt");
    expect(formatMoney(5.25, "EUR", { culture: changed("ja-JP", { CurrencySymbol: "€" }) })).toBe("€5.25");
  });

  test("is never shared by two currencies", () => {
    const culture = changed("de-MX", { CurrencySymbol: "$" });
    expect(["MXN", "USD"].map((code) => currencySymbol(code, { culture }))).toEqual(["$", "US$"]);
  });

  test("can be a registered currency's", () => {
    registerCurrency({ code: "PTS", minorUnits: 0, symbol: "points" });
    expect(formatMoney(5, "USD", { culture: changed("en-US", { CurrencySymbol: "points" }) })).toBe("$5.00");
  });
});

test("a culture in another currency still writes every amount as it did", () => {
  const swiss = changed("de-CH", { CurrencySymbol: "Stutz", CurrencyDecimalDigits: 1 });
  const inYen = cultureInCurrency(cultureInCurrency(swiss, "USD"), "JPY");
  expect(formatNumber(5, "C", inYen)).toBe("¥ 5");
  expect(["CHF", "USD"].map((code) => formatMoney(5, code, { culture: inYen }))).toEqual(["Stutz 5.0", "$ 5.00"]);
  expect(formatNumber(5, "C", cultureInCurrency(inYen, "CHF"))).toBe("Stutz 5.0");
  expect(cultureInCurrency(swiss, "CHF")).toBe(swiss);
});

test("a culture in another currency keeps its own after any culture is registered", () => {
  // In this culture "$" is the US dollar, though it is the peso's symbol too.
  const inDollars = cultureInCurrency(CultureInfo.GetCultureInfo("de-MX"), "USD");
  registerCulture({ Name: "qq", NumberFormat: { CurrencySymbol: "q" } });
  for (const culture of [inDollars, inDollars.NumberFormat, { GetFormat: (type) => inDollars.GetFormat(type) }]) {
    expect(["MXN", "USD"].map((code) => formatMoney(5, code, { culture }))).toEqual(["5,00 MX$", "5,00 $"]);
  }
});

test("in the currency that .NET reports for a pinned culture, formatMoney gives .NET's C", () => {
  PINNED.forEach(registerCulture);
  const { cases } = readRecording("own-currency");
  expect(new Set(cases.map(({ culture }) => culture)).size).toBe(PINNED.length);
  const write = ({ type, value, currency, culture }) =>
    formatMoney(type === "Decimal" ? Decimal(value) : Number(value), currency, { culture });
  expect(cases.filter((question) => write(question) !== question.expect).slice(0, 3)).toEqual([]);
  expect(formatNumber(1, "C0", "bg-BG")).toBe("1 лв.");
  expect(formatMoney(1, "EUR", { culture: "bg-BG", digits: 0 })).toBe("1 €");
});

test("the escudo's sign is no decimal separator of a euro", () => {
  expect(formatMoney(5.25, "CVE", { culture: "pt-CV" })).toContain("5$25");
  expect(formatMoney(5.25, "EUR", { culture: "pt-CV" })).toBe("5,25 €");
});
