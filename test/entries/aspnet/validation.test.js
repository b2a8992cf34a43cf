// compat-tests/runtimes/forms.check.mjs has a real server judge the same rules.
import { CultureInfo } from "dotnet-culture";
import { useWithJQueryValidation } from "dotnet-culture/aspnet";
import { expect, test } from "vitest";
import { expectError } from "../../helpers.js";
import { field, pageWith } from "./page.js";

const typed = (type) => ({ "bind-type": type, bind: "Not {0}" });
const DECIMAL = { ...typed("Decimal"), number: "No number" };
const range = (min, max, type) => ({
  range: "Outside",
  "range-min": min,
  "range-max": max,
  ...(type && { "range-type": type }),
});

/** Each message, with the texts that get it. */
function expectMessages({ messageFor }, expected) {
  const pairs = Object.entries(expected).flatMap(([message, texts]) => texts.map((text) => [text, message]));
  expect(pairs.map(([text]) => [text, messageFor(text)])).toEqual(pairs);
}

test.each([
  ["a decimal", DECIMAL, { "": ["1,5", "1.234,5", "1e2", "", " "], "No number": ["1.5", "0.500", "1.", "5-", "1e30"] }],
  ["a required field", { ...DECIMAL, required: "Missing" }, { "": ["0"], Missing: ["", " ", "\u00a0"] }],
  ["a byte", typed("Byte"), { "": ["255", "0xff"], "Not 256": ["256"], "Not <b>$&{0}": ["<b>$&{0}"] }],
  ["a date", typed("DateOnly"), { "": ["31.12.2024"], "Not 12/31/2024": ["12/31/2024"] }],
  [
    "a range of ints",
    { ...DECIMAL, ...range(1, 100, "Int32") },
    { "": ["0,6", "100,5"], Outside: ["0,5", "100,51", "1e20"], "No number": ["x"] },
  ],
  ["a range of doubles", { ...DECIMAL, ...range(1, 100, "Double") }, { "": ["1", "100"], Outside: ["0,6", "100,4"] }],
  [
    "an exclusive range",
    { ...typed("Double"), ...range(0, "Infinity", "Double"), "range-min-exclusive": true },
    { "": ["1e-300"], Outside: ["0", "NaN"] },
  ],
  [
    "a range of times",
    { ...typed("TimeOnly"), ...range("09:00", "17:00", "TimeOnly"), "range-min-exact": "09:00:30.0000000" },
    { "": ["9:00:30"], Outside: ["9:00:29", "17:01"] },
  ],
  ["a pattern", { ...DECIMAL, regex: "Unlike", "regex-pattern": "\\d+,\\d" }, { "": ["1.234,5"], Unlike: ["1,50"] }],
  ["a custom binder", { "bind-type": "custom", number: "No number", ...range(1, 2) }, { "": ["five"] }],
  [
    "MVC's own attributes",
    { number: "No number", ...range(1, 100) },
    { "": ["100,4"], Outside: ["101"], "No number": ["1.5"] },
  ],
  [
    "MVC's own range of dates",
    range("01/02/2020 00:00:00", "12/31/2030 00:00:00"),
    { "": ["2.1.2020"], Outside: ["1.1.2020"], "The value 'x' is invalid.": ["x"] },
  ],
  ["a text", { required: "Missing" }, { "": ["1.5"], Missing: [""] }],
])("checks %s", (_, rules, expected) => {
  expectMessages(pageWith(field("a", rules)), expected);
});

test.each([
  ["fr-FR", ["1 234,5", "1\u202f234", " 12 ", ",5"], ["1 5", "1 ,5"]],
  ["hi-IN", ["12,34,567", "1,234,567.5"], ["1,23"]],
  ["en-US", ["-1,234e2", ".5"], ["1,5e2", "1,,000"]],
])("knows the groups of %s", (culture, whole, stray) => {
  expectMessages(pageWith(field("a", DECIMAL), { culture }), { "": whole, "No number": stray });
});

test("a second call replaces the options, and the current culture is the default", () => {
  const page = pageWith(field("a", DECIMAL));
  useWithJQueryValidation(page.jQuery, { strictGroups: false });
  CultureInfo.CurrentCulture = "en-US";
  expectMessages(page, { "": ["1,5", "1,2.5"], "No number": ["1.2,5"] });
});

const INVARIANT = { "": ["1.5"], "No number": ["1,5"] };

test.each(['method="get"', ""])("a form with %j is invariant", (method) => {
  expectMessages(pageWith(field("a", DECIMAL), undefined, method), INVARIANT);
});

test("a field that __Invariant names is invariant, and its neighbour is not", () => {
  const page = pageWith(
    `${field("a", DECIMAL)}${field("b", DECIMAL)}<input type="hidden" name="__Invariant" value="A">`,
  );
  expectMessages(page, INVARIANT);
  expect(page.messageFor("1,5", "b")).toBe("");
});

test("the button that sends a form can make it invariant", () => {
  const page = pageWith(`${field("a", DECIMAL)}<button formmethod="get" type="submit"></button>`);
  page.jQuery("form").on("submit", false);
  page.jQuery("button").trigger("click");
  expectMessages(page, INVARIANT);
});

test("limits of the page are compared with the bound number", () => {
  const page = pageWith(field("a", { ...DECIMAL, ...range(1, 2) }, 'type="text" min="0.5"'));
  page.jQuery("input").rules("add", { range: [0, 9.5], messages: { min: "Low" } });
  expectMessages(page, { "": ["0,5", "9,5"], Low: ["0,4"], Outside: ["9,6"] });
});

test("a field that MVC did not write is read in the culture only if a script asks for a number", () => {
  const page = pageWith(
    `${field("a", DECIMAL)}<input name="b" type="number" value="1.5"><input name="c" class="number" value="1,5">`,
  );
  expect(page.jQuery("form").valid()).toBe(true);
  expect(page.jQuery("[name=c]").val("1.5").valid()).toBe(false);
});

test("a field that is added later is validated, until its rules are removed", () => {
  const page = pageWith(field("b", DECIMAL));
  page.jQuery("form").append(field("a", { ...DECIMAL, ...range(1, 2) }));
  expectMessages(page, { "": ["1,5"], Outside: ["3"], "No number": ["x"] });
  page.jQuery("[name=a]").rules("remove");
  expect(page.jQuery("[name=a]").rules()).toEqual({});
});

test("a form that is added later is parsed when it gets the focus", () => {
  const page = pageWith("");
  page.jQuery("body").append(`<form method="post">${field("a", DECIMAL)}</form>`);
  page.window.document.querySelector("input").focus();
  expectMessages(page, { "": ["1,5"], "No number": ["x"] });
});

test("wrong arguments are refused, and change nothing", () => {
  const page = pageWith(field("a", DECIMAL));
  const using = (options) => () => useWithJQueryValidation(page.jQuery, options);
  expectError(() => useWithJQueryValidation(() => {}), "ArgumentException", /jQuery Validation loaded/);
  expectError(using("en-US"), "ArgumentException", /the options/);
  expectError(using({ strictGroups: "false" }), "ArgumentException", /strictGroups/);
  expectError(using({ culture: "no culture" }), "CultureNotFoundException", /no culture/);
  expect(using({ timeZone: "Nowhere/Else" })).toThrow(/Nowhere/);
  expect(page.messageFor("1,5")).toBe("");
});
