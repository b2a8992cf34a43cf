// The manual's tables for Syncfusion and DevExtreme. Both are licensed commercially, so they are not run here: the expected
// texts follow their documentation ("Internationalization" of Essential JS 2, and DevExtreme's reference of `format`).
import { CultureInfo, HijriCalendar } from "dotnet-culture";
import { formatLdml, parseLdml } from "dotnet-culture/ldml";
import { describe, expect, test } from "vitest";
import { expectError } from "../../helpers.js";

const MONDAY = new Date(2016, 10, 7, 13, 3, 4, 10);

/** Their documentation has plain spaces. */
const write = (value, format, culture = "en-US") => formatLdml(value, format, culture).replace(/\s/g, " ");

describe("Syncfusion", () => {
  test.each([
    [1234344, { format: "N4" }, "1,234,344.0000"],
    [1234545.65, { format: "C3", currency: "USD", minimumIntegerDigits: 8 }, "$01,234,545.650"],
    [1235.6745, { format: "P2", useGrouping: false }, "123567.45%"],
    [-5, { format: "A" }, "($5.00)"],
    [12345.65, { minimumSignificantDigits: 1, maximumSignificantDigits: 3 }, "12,300"],
    [123, { format: "0000" }, "0123"],
    [1234, { format: "####" }, "1234"],
    [1, { format: "0000 %" }, "0100 %"],
    [13, { format: "$ ###.00" }, "$ 13.00"],
    [123.44, { format: "####.## '@'" }, "123.44 @"],
    [1234.5, "0.00E+0", "1.23E+3"],
    [5, { format: "C0", currency: "CAD", currencyDisplay: "narrowSymbol" }, "$5"],
  ])("writes %d with %j as %s, and reads that", (value, format, text) => {
    expect(write(value, format)).toBe(text);
    expect(write(parseLdml(text, format, "en-US"), format)).toBe(text);
  });

  test.each([
    [{ type: "date", skeleton: "short" }, "11/7/16"],
    [{ type: "date", skeleton: "medium" }, "Nov 7, 2016"],
    [{ skeleton: "long" }, "November 7, 2016"],
    [{ skeleton: "full" }, "Monday, November 7, 2016"],
    [{ type: "time", skeleton: "short" }, "1:03 PM"],
    [{ type: "time", skeleton: "medium" }, "1:03:04 PM"],
    [{ type: "dateTime", skeleton: "short" }, "11/7/16, 1:03 PM"],
    [{ type: "dateTime", skeleton: "medium" }, "Nov 7, 2016, 1:03:04 PM"],
    [{ skeleton: "Ed" }, "7 Mon"],
    [{ skeleton: "Ehm" }, "Mon 1:03 PM"],
    [{ skeleton: "GyMMMEd" }, "Mon, Nov 7, 2016 AD"],
    [{ skeleton: "Hms" }, "13:03:04"],
    [{ skeleton: "MEd" }, "Mon, 11/7"],
    [{ skeleton: "ms" }, "03:04"],
    [{ skeleton: "yM" }, "11/2016"],
    [{ skeleton: "yMMMd" }, "Nov 7, 2016"],
    [{ format: "'year:'y 'month:'MM", skeleton: "full" }, "year:2016 month:11"],
  ])("writes a date with %j as %s", (format, text) => {
    expect(write(MONDAY, format)).toBe(text);
  });

  test("what the manual says differs, differs", () => {
    expect(write(1234.5, { format: "E2" })).toBe("1.23E+003");
    expect(write(-120, { format: "###.##;(###.00);-0" })).toBe("(120)");
    expectError(() => write(1, { format: "C", ignoreCurrency: true }), "ArgumentException", "ignoreCurrency");
    expectError(() => write(MONDAY, { isServerRendered: true }), "ArgumentException", "isServerRendered");
    const islamic = new CultureInfo("ar-EG");
    islamic.DateTimeFormat.Calendar = new HijriCalendar();
    expect(write(MONDAY, { format: "y" }, islamic)).toBe("1438");
  });
});

describe("DevExtreme", () => {
  test.each([
    [100.11, "fixedPoint", "100"],
    [0.1, "percent", "10%"],
    [1000.11, "thousands", "1K"],
    [1000000.11, "millions", "1M"],
    [1000000000.11, "billions", "1B"],
    [1e12, "trillions", "1T"],
    [2500000, { type: "largeNumber", precision: 2 }, "2.50M"],
    [1234.5, { type: "fixedPoint thousands", precision: 1 }, "1.2K"],
    [3.95, { type: "currency", precision: 2 }, "$3.95"],
    [-1234.4, { type: "currency", precision: 0, useCurrencyAccountingStyle: true }, "($1,234)"],
    [0, "#,###", "0"],
  ])("writes %d with %j as %s", (value, format, text) => {
    expect(write(value, format)).toBe(text);
  });

  test.each([
    ["shortDate", "11/7/2016"],
    ["shortTime", "1:03 PM"],
    ["longTime", "1:03:04 PM"],
    ["millisecond", "010"],
    ["second", "04"],
    ["minute", "03"],
    ["dayOfWeek", "Monday"],
    ["month", "November"],
    ["year", "2016"],
    ["yMdjm", "11/7/2016, 1:03 PM"],
    ["shortDateShortTime", "11/7/2016 1:03 PM"],
  ])("writes a date with %s as %s", (format, text) => {
    expect(write(MONDAY, format)).toBe(text);
  });
});
