import { DateTime, DateTimeOffset } from "dotnet-culture";
import { expect, test } from "vitest";

test.each([
  "9999-12-31T23:59:59.99999995",
  "9999-12-31T23:59:59.99999995Z",
  "9999-12-31T23:59:59.99999995+01:00",
  "12/31/9999 23:59:59.99999999",
])("refuses %s, whose fraction rounds past the last day", (text) => {
  for (const type of [DateTime, DateTimeOffset]) {
    expect(() => type.Parse(text, "")).toThrow(expect.objectContaining({ name: "FormatException" }));
  }
});

test("reads a fraction that rounds down to the last tick", () => {
  expect(DateTime.Parse("9999-12-31T23:59:59.99999994", "").Equals(DateTime.MaxValue)).toBe(true);
});
