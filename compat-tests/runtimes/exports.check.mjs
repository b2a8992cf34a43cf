// Runs the export on each runtime that a server may have, and compares everyday calls with that runtime.
import assert from "node:assert/strict";
import { test } from "node:test";
import { exportCultures, listCultures } from "../harness/cultures.mjs";
import { assign, create } from "../harness/expressions.mjs";
import { FRAMEWORK } from "../harness/framework-judge.mjs";
import { answerCase, library } from "../harness/library.mjs";
import { startOracle } from "../harness/oracle.mjs";
import { RUNTIMES } from "../harness/other-runtimes.mjs";
import { agrees } from "../harness/run-case.mjs";

const DATE = { type: "DateTime", value: "2024-03-05T15:04:05.0000000" };
const NUMBERS = [
  { type: "Double", value: "1.005" },
  { type: "Double", value: "-0.0001" },
  { type: "Double", value: "0.30000000000000004" },
  { type: "Decimal", value: "-1234567.895" },
];
const CALENDARS = [
  ["th-TH", create("GregorianCalendar")],
  ["ja-JP", create("JapaneseCalendar")],
  ["zh-TW", create("TaiwanCalendar")],
  ["ko-KR", create("KoreanCalendar")],
  ["en-IL", create("HebrewCalendar")],
  ["ar-EG", create("HijriCalendar")],
  ["en-US", assign(create("GregorianCalendar"), "TwoDigitYearMax", 2130)],
  ["de-DE", assign(create("GregorianCalendar"), "TwoDigitYearMax", 2049)],
];
const ADJUSTED_HIJRI = ["ar-AE", assign(create("HijriCalendar"), "HijriAdjustment", 2)];

function writeDates(culture, formats) {
  return formats.map((format) => ({ op: "format", ...DATE, format, culture }));
}

const readShortYear = (culture) => ({
  op: "parseExact",
  type: "DateTime",
  text: "10 10 35",
  format: "d M yy",
  culture,
});

function everydayCases(culture) {
  const written = NUMBERS.flatMap((number) =>
    [null, "C", "N", "P1", "F2", "#,##0.00"].map((format) => ({ op: "format", ...number, format, culture })),
  );
  const dates = writeDates(culture, [..."dDfFgGMtTUY", "d MMM yy g"]);
  const textOf = (question) => answerCase(question).expect;
  const amount = textOf({ op: "format", ...NUMBERS[3], format: "C", culture });
  return [
    ...written,
    ...dates,
    { op: "parse", type: "Decimal", text: amount, styles: library.NumberStyles.Currency, culture },
    { op: "parseExact", type: "DateTime", text: textOf(dates[0]), format: "d", culture },
    readShortYear(culture),
  ];
}

/** `set` is what the server changed before it exported the culture. The page has only the export. */
async function checkAgainst(oracle, cases, set) {
  const theirs = await oracle.ask(cases.map((question) => ({ ...question, set })));
  const differences = cases
    .map((question, index) => ({ question, ours: answerCase(question), theirs: theirs[index] }))
    .filter((each) => !agrees(each.question, each.ours, each.theirs));
  assert.deepEqual(differences.slice(0, 5), []);
  assert.ok(theirs.filter(({ error }) => error).length < cases.length / 2, "most cases are errors");
}

async function checkCalendars(oracle, op, calendars) {
  for (const [culture, Calendar] of calendars) {
    const [data] = await oracle.values([{ op, culture, set: { Calendar } }]);
    library.registerCulture(data);
    await checkAgainst(oracle, [...writeDates(culture, [..."dDMY"]), readShortYear(culture)], { Calendar });
  }
}

for (const [runtime, start] of Object.entries(RUNTIMES)) {
  test(`the export of ${runtime} gives its text in every culture`, async (context) => {
    const isFramework = runtime === ".NET Core 2.1";
    const oracle = isFramework ? FRAMEWORK.start(library) : start();
    context.after(oracle.close);
    const cultures = await exportCultures(oracle);
    for (const data of cultures) library.registerCulture(data);
    assert.deepEqual([...new Set(cultures.map(({ Runtime }) => Runtime))], [isFramework ? "NetFramework" : undefined]);
    const cases = cultures.flatMap(({ Name }) => everydayCases(Name));
    await checkAgainst(oracle, cases);
    context.diagnostic(`${cases.length} cases in ${cultures.length} cultures`);
    await checkCalendars(oracle, "export", [...CALENDARS, ADJUSTED_HIJRI]);
  });
}

test("a culture that System.Text.Json wrote keeps its calendar", async (context) => {
  const oracle = startOracle();
  context.after(oracle.close);
  const names = await listCultures(oracle);
  const cultures = await oracle.values(names.map((culture) => ({ op: "serialize", culture })));
  for (const data of cultures) library.registerCulture(data);
  await checkAgainst(
    oracle,
    names.flatMap((culture) => [...writeDates(culture, ["M", "d MMMM yyyy"]), readShortYear(culture)]),
  );
  await checkCalendars(oracle, "serialize", CALENDARS);
});
