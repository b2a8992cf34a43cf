// Runs Kendo beside `dotnet-culture/ldml`, in en-US, which it has built in.
import assert from "node:assert/strict";
import { test } from "node:test";
import { formatDate } from "../../dist/index.js";
import { formatLdml, parseLdml } from "../../dist/ldml.js";
import { requirePeer } from "../peers/index.mjs";

const kendo = requirePeer("@progress/kendo-intl");

const NUMBERS = [1234.5678, -1234.5678, 0.256, 7, 0, 12345678.9];
const DATES = [new Date(2024, 2, 5, 15, 4, 5, 678), new Date(2021, 10, 23, 9, 30)];
const LENGTHS = ["short", "medium", "long", "full"];

const NUMBER_PATTERNS = ["#,##0.00", "#0.0 %", "#0.###", "$#,##0.00;($#,##0.00)", "#0.00 'kg'"];
const DATE_PATTERNS = ["dd/MM/yyyy", "EEEE, MMMM d, y", "yy-M-d h:mm:ss a", "EEE d MMM 'at' HH:mm"];
const SKELETONS = [
  "d",
  "E",
  "Ed",
  "Ehm",
  "Gy",
  "GyMMMd",
  "h",
  "Hm",
  "Hms",
  "MEd",
  "MMMEd",
  "ms",
  "yMd",
  "yMMM",
  "yMMMEd",
];
const INTL_DATES = [
  { month: "long", year: "numeric" },
  { weekday: "short", day: "numeric", month: "short" },
  { year: "2-digit", month: "2-digit", day: "2-digit" },
  { hour: "numeric", minute: "2-digit", hour12: true },
];
const INTL_NUMBERS = [
  { style: "percent" },
  { style: "percent", minimumFractionDigits: 1 },
  { style: "currency", currency: "USD" },
  { style: "decimal", minimumIntegerDigits: 5, useGrouping: false },
  { maximumFractionDigits: 1 },
];

/** Kendo was built from another version of CLDR, with other kinds of space. */
const plain = (text) => text.replace(/\s/g, " ");

/** Each format must give the peer's text for every value. Ours is the same format unless a pair says otherwise. */
function compare(values, writeWithPeer, formats, writeWithOurs = formatLdml) {
  for (const entry of formats) {
    const [theirs, ours] = Array.isArray(entry) ? entry : [entry, entry];
    // Some peers change the options that they are given.
    const expected = values.map((value) => plain(writeWithPeer(value, structuredClone(theirs))));
    const actual = values.map((value) => plain(writeWithOurs(value, ours, "en-US")));
    assert.deepEqual({ theirs, texts: actual }, { theirs, texts: expected });
  }
}

test("Kendo's numbers", () => {
  const letters = ["n", "n0", "n2", "c", "c0", "c3", "p", "p1", "a", "a2", "e", "e2"];
  const options = [{ style: "accounting" }, { style: "scientific" }, { style: "currency", currencyDisplay: "name" }];
  compare(NUMBERS, kendo.formatNumber, [...letters, ...NUMBER_PATTERNS, ...INTL_NUMBERS, ...options, "#,###", "#.##"]);
  compare(NUMBERS, kendo.formatNumber, ["0;(0);zero", ["#.00", "0.00"]]);
});

test("Kendo's dates", () => {
  compare(DATES, kendo.formatDate, [
    ...DATE_PATTERNS,
    ...INTL_DATES,
    ...SKELETONS.map((skeleton) => ({ skeleton })),
    ...LENGTHS.map((date) => ({ date })),
    ...["short", "medium"].flatMap((length) => [{ time: length }, { datetime: length }]),
    { pattern: "yMd" },
    "QQQ y",
  ]);
  compare(DATES, kendo.formatDate, [..."dDFgGMYtTsu"], formatDate);
  compare(DATES, kendo.formatDate, [
    ["m", "MMMd"],
    ["y", "yMMM"],
  ]);
});

test("what Kendo writes is read back", () => {
  const [date] = DATES;
  const minute = new Date(2024, 2, 5, 15, 4);
  assert.deepEqual(parseLdml(kendo.formatDate(date, { datetime: "short" }), { datetime: "short" }, "en-US"), minute);
  assert.equal(parseLdml(kendo.formatNumber(-1234.5, "a2"), "a2", "en-US"), -1234.5);
});
