// The recording "binding" has the answers of MVC's binders.
import { CultureInfo, DateTimeOffset, Decimal, Int32 } from "dotnet-culture";
import { bindValue } from "dotnet-culture/aspnet";
import { Guid } from "dotnet-culture/system";
import { expect, test } from "vitest";
import { expectError } from "../../helpers.js";

test("a missing text has no value", () => {
  expect([null, undefined, "", " \u00a0"].map((text) => bindValue(Int32, text, ""))).toEqual(Array(4).fill(undefined));
});

test("uses the current culture, and a provider's zone", () => {
  CultureInfo.CurrentCulture = "de-DE";
  expect(bindValue(Decimal, "1,50").toString()).toBe("1.50");
  expect(bindValue(DateTimeOffset, "5.3.2024", { timeZone: "Asia/Tokyo" }).Offset.TotalHours).toBe(9);
});

test.each([Number, Date, Guid, "Decimal", Decimal(1)])("refuses %o for a type", (type) => {
  expectError(() => bindValue(type, "1"), "ArgumentException", /a number or date type/);
});

test("refuses a number for a text", () => {
  expectError(() => bindValue(Decimal, 1.5), "ArgumentException", /the text/);
});
