// The recording "system-json" has what System.Text.Json makes of each value.
import { DateOnly, Decimal, Double, Int64, TimeSpan } from "dotnet-culture";
import { jsonReviver } from "dotnet-culture/system";
import { expect, test } from "vitest";
import { expectError } from "../../helpers.js";

const reviver = jsonReviver({ due: DateOnly, total: Decimal, id: Int64, 0: TimeSpan });

/** As on an engine that gives a reviver no source text. */
const parse = (json) =>
  JSON.parse(json, function (key, value) {
    return reviver.call(this, key, value);
  });

test("reads named properties at any depth, and nothing else", () => {
  const day = new DateOnly(2024, 3, 5);
  const json = '{"due":null,"Due":"2024-03-05","constructor":"x","rows":["x",{"due":["2024-03-05",null]}],"0":"1:30"}';
  expect(parse(json)).toEqual({
    due: null,
    Due: "2024-03-05",
    constructor: "x",
    rows: ["x", { due: [day, null] }],
    0: TimeSpan.FromMinutes(90),
  });
});

test.each([
  ['{"due":"2024-02-30"}', /DateOnly in the property "due".*"2024-02-30"/],
  ['{"due":20240305}', /"due"/],
  ['{"due":["2024-03-05",true]}', /"due\[1\]"/],
  ['{"total":{}}', /"total"/],
  ['{"id":1.5}', /"id"/],
])("the error for %s names the property", (json, message) => {
  expectError(() => parse(json), "FormatException", message);
});

test("without the source text, a number is read only if it shows no loss", () => {
  const { total, id } = parse('{"total":[19.99,1e-7,1234567890123.45,"12345678901234567.80"],"id":9007199254740991}');
  expect([total.join(" "), id]).toEqual(["19.99 0.0000001 1234567890123.45 12345678901234567.80", 9007199254740991n]);
  for (const json of ['{"total":12345678901234.567}', '{"total":100000000000000000001}', '{"id":9007199254740993}']) {
    expectError(() => parse(json), "FormatException", /"(total|id)" may have lost digits/);
  }
});

test("the items of an array keep their source texts", () => {
  const items = [1.5, 0.1];
  reviver.call(items, "0", items[0], { source: "1.50" });
  reviver.call(items, "1", items[1], { source: "0.10000000000000000001" });
  expect(reviver.call({}, "total", items, {}).join(" ")).toBe("1.50 0.10000000000000000001");
});

test("refuses a type that it cannot make", () => {
  expectError(() => jsonReviver({ size: Double }), "ArgumentException", /the type of "size".*"Double"/);
  expectError(() => jsonReviver([DateOnly]), "ArgumentException", /the types/);
});
