import * as display from "dotnet-culture/display";
import * as money from "dotnet-culture/money";
import { describe, expect, test } from "vitest";
import { expectError } from "../../helpers.js";

const { formatCompact, formatDecimal, formatFileSize, formatRange, formatRelativeTime, formatUnit, sortBy } = display;
const { formatMoney, formatRate, Money } = money;
const us = { culture: "en-US" };

/** The names that an Intl constructor reads from its options. */
function namesReadBy(Service) {
  const names = new Set();
  new Service("en", new Proxy({}, { get: (_, name) => void names.add(name) }));
  return [...names].filter((name) => !/Matcher$/.test(name));
}

const OUR_NUMBER_NAMES =
  `digits precision significantDigits rounding stripZeros compact width minimumGroupingDigits sign
  negativeZero accounting minorUnits layout decimalSeparator groupSeparator display symbols viewerRegion binary from to
  reference multiplier`.split(/\s+/);
const NUMBER_NAMES = [...namesReadBy(Intl.NumberFormat), ...OUR_NUMBER_NAMES];
const DATE_NAMES = [...namesReadBy(Intl.DateTimeFormat), "width", "format"];
const [start, end] = [new Date(2024, 2, 5), new Date(2024, 2, 9)];

describe.each([
  ["formatMoney", (options) => formatMoney(1.5, "USD", options), NUMBER_NAMES],
  [
    "Money.format",
    (options) => Money.of(1.5, "USD").format(options),
    NUMBER_NAMES.filter((name) => name !== "minorUnits"),
  ],
  ["formatRate", (options) => formatRate(1.5, options), NUMBER_NAMES],
  ["formatDecimal", (options) => formatDecimal(1.5, options), NUMBER_NAMES],
  ["formatCompact", (options) => formatCompact(1500, options), NUMBER_NAMES],
  ["formatUnit", (options) => formatUnit(1.5, "meter", options), NUMBER_NAMES],
  ["formatFileSize", (options) => formatFileSize(1500, options), NUMBER_NAMES],
  [
    "formatRelativeTime",
    (options) => formatRelativeTime(start, options),
    [...namesReadBy(Intl.RelativeTimeFormat), ...DATE_NAMES, ...NUMBER_NAMES],
  ],
  ["formatRange", (options) => formatRange(start, end, options), DATE_NAMES],
  ["formatList", (options) => display.formatList(["a", "b"], options), namesReadBy(Intl.ListFormat)],
  ["plural", (options) => display.plural(1, "a|b", options), namesReadBy(Intl.PluralRules)],
  ["sortBy", (options) => sortBy(["a"], String, options), [...namesReadBy(Intl.Collator), "descending"]],
  ["currencySymbol", (options) => money.currencySymbol("USD", options), ["currencyDisplay", "display", "viewerRegion"]],
  ["currencyName", (options) => money.currencyName("USD", options), ["style", "width", "fallback", "narrow"]],
  ["regionName", (options) => money.regionName("US", options), ["style", "width", "fallback", "narrow"]],
])("%s", (_, call, names) => {
  // No option can have this value, so a call that succeeds has not looked at it.
  const impossible = [[]];

  test("ignores no name that Intl or a sibling has", () => {
    const isIgnored = (name) => {
      try {
        return call({ ...us, [name]: impossible }) !== undefined;
      } catch (error) {
        return !error.name.startsWith("Argument");
      }
    };
    expect(names.length).toBeGreaterThan(1);
    expect(names.filter(isIgnored)).toEqual([]);
  });

  test("ignores a key that means nothing, and the zone of a provider", () => {
    expect(call({ ...us, theme: "dark", toString: 1, timeZone: undefined })).toEqual(call(us));
    expect(() => call({ ...us, timeZone: "Asia/Tokyo" })).not.toThrow();
  });
});

test("digits and precision are one option", () => {
  expect(formatMoney(1.5, "USD", { ...us, precision: 0 })).toBe("$2");
  expect(formatDecimal(1.5, { ...us, digits: 0 })).toBe("2");
  expect(formatCompact(1550, { ...us, digits: 2, precision: 2 })).toBe("1.55K");
  expectError(() => formatMoney(1, "USD", { digits: 1, precision: 2 }), "ArgumentException", /same as digits/);
  expectError(() => formatDecimal(1, { digits: 1, maximumFractionDigits: 2 }), "ArgumentException", /same as maximum/);
});

test.each([
  [{ maximumSignificantDigits: 2 }],
  [{ minimumSignificantDigits: 8 }],
  [{ minimumSignificantDigits: 3, maximumSignificantDigits: 4 }],
])("formatMoney counts %o as Intl does", (digits) => {
  for (const [ours, theirs] of [
    [],
    [{ compact: true }, { notation: "compact" }],
    [{ display: "name" }, { currencyDisplay: "name" }],
  ]) {
    const intl = new Intl.NumberFormat("en-US", { style: "currency", currency: "USD", ...digits, ...theirs });
    for (const amount of [0, 1, 1.005, -0.012345, 1234.5, 999999, 12345678]) {
      expect(formatMoney(amount, "USD", { ...us, ...digits, ...ours })).toBe(intl.format(amount));
    }
  }
});

test("significant digits take a rounding, but no step", () => {
  const options = { ...us, maximumSignificantDigits: 2 };
  expect(formatMoney(1201, "USD", { ...options, rounding: "up" })).toBe("$1,300");
  expect(formatMoney(1201, "USD", { ...options, rounding: { mode: "up" } })).toBe("$1,300");
  expectError(() => formatMoney(1, "USD", { ...options, rounding: { step: 5 } }), "ArgumentException", /step/);
  expect(formatRate(1234.56, { ...us, significantDigits: 5, rounding: "down", useGrouping: false })).toBe("1234.5");
});

test("an option that asks for what the call does anyway is accepted", () => {
  expect(formatMoney(1, "usd", { ...us, style: "currency", currency: "USD", numberingSystem: "latn" })).toBe("$1.00");
  expect(formatDecimal(1, { ...us, style: "decimal", compact: false, signDisplay: "auto" })).toBe("1");
  expect(sortBy(["b", "a"], String, { ...us, descending: false })).toEqual(["a", "b"]);
  expectError(() => formatMoney(1, "USD", { currency: "EUR" }), "ArgumentException", /^currency is an option/);
});

test("a refusal says what to use", () => {
  expectError(() => formatMoney(1, "USD", { currencyDisplay: "code" }), "ArgumentException", /Use display\./);
  expectError(() => formatDecimal(1, { sign: "always" }), "ArgumentException", /It takes culture, precision/);
});

test("what is remembered of a currency follows its registration, and parts are the caller's own", () => {
  money.registerCurrency({ code: "PTS", minorUnits: 0, symbol: "★" });
  expect(formatMoney(2, "PTS", us)).toBe("★2");
  money.registerCurrency({ code: "PTS", minorUnits: 1, symbol: "☆" });
  expect(formatMoney(2, "PTS", us)).toBe("☆2.0");
  const named = { ...us, display: "name" };
  for (const part of money.formatMoneyToParts(2, "USD", named)) part.value = "";
  expect(formatMoney(2, "USD", named)).toBe("2.00 US dollars");
});
