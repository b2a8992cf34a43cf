// With nothing registered, compares the data read from Intl with that of .NET on the same ICU. Every difference must be
// in known-misses.json. With --reference, it only counts how many pairs match .NET on the reference ICU.
import { readFileSync } from "node:fs";
import * as library from "../../dist/index.js";
import { listCultures } from "../harness/cultures.mjs";
import { call, create, culture, get } from "../harness/expressions.mjs";
import { startOracle } from "../harness/oracle.mjs";
import { startOracleOnIcu } from "../harness/other-icu.mjs";
import { agrees, runCase } from "../harness/run-case.mjs";
import { casesOfPairs, FORMATS, listedPairs, pairOf } from "./pairs.mjs";

const REFERENCE_ICU = "72.1";
/** Properties that no format shows, with the share of cultures that must agree on the same ICU. */
const PROPERTIES = {
  EnglishName: 0.99,
  NativeName: 0.95,
  "NumberFormat.NativeDigits": 0.99,
  "NumberFormat.DigitSubstitution": 0.99,
  "DateTimeFormat.FirstDayOfWeek": 1,
  "DateTimeFormat.CalendarWeekRule": 1,
  "DateTimeFormat.NativeCalendarName": 0.99,
  "DateTimeFormat.AbbreviatedMonthNames": 0.99,
  "DateTimeFormat.AbbreviatedDayNames": 0.98,
  "Region.EnglishName": 0.99,
  "Region.NativeName": 0.98,
  "Region.CurrencyNativeName": 0.97,
  "Region.ISOCurrencySymbol": 0.98,
};

process.env.TZ = "UTC";
const isSameIcu = !process.argv.includes("--reference");
const KNOWN = JSON.parse(readFileSync(new URL("known-misses.json", import.meta.url), "utf8"));
if (isSameIcu && !(process.versions.icu in KNOWN)) {
  throw new Error(
    `This Node has ICU ${process.versions.icu}, and the list is for ${Object.keys(KNOWN).join(" and ")}.`,
  );
}
const oracle =
  isSameIcu && process.versions.icu !== REFERENCE_ICU ? startOracleOnIcu(process.versions.icu) : startOracle();
const [{ icu }] = await oracle.values([{ op: "versions" }]);
if (isSameIcu && process.versions.icu !== icu) {
  throw new Error(`.NET has ICU ${icu}, but this Node has ${process.versions.icu}.`);
}
const names = await listCultures(oracle);

async function differences(cases) {
  const answers = await oracle.ask(cases);
  return cases.filter((question, index) => !agrees(question, runCase(library, question), answers[index]));
}

/** The pairs of a culture and a format that give another text than .NET for any value. */
async function missedPairs() {
  return new Set((await differences(casesOfPairs(names))).map(pairOf));
}

function faultsOfList(missed) {
  const listed = listedPairs(KNOWN[icu]);
  const unlisted = [...missed].filter((pair) => !listed.includes(pair));
  const mended = listed.filter((pair) => !missed.has(pair));
  return [
    ...unlisted.map((pair) => `${pair} differs, and is not in known-misses.json`),
    ...mended.map((pair) => `${pair} now passes: take it out of known-misses.json`),
  ];
}

async function faultsOfProperties() {
  const specific = names.filter((name) => !library.CultureInfo.GetCultureInfo(name).IsNeutralCulture);
  const faults = [];
  for (const [path, least] of Object.entries(PROPERTIES)) {
    const [first, ...rest] = path.split(".");
    const questions =
      first === "Region"
        ? specific.map((name) => get(create("RegionInfo", name), ...rest))
        : names.map((name) => get(culture(name), first, ...rest));
    const agreed = questions.length - (await differences(questions.map((question) => call(question)))).length;
    console.log(`  ${path}: ${agreed} of ${questions.length}`);
    if (agreed < least * questions.length) faults.push(`${path} agrees in fewer than ${least * 100}% of the cultures`);
  }
  return faults;
}

const missed = await missedPairs();
const pairs = names.length * FORMATS.length;
const share = 1 - missed.size / pairs;
const equal = names.length - new Set([...missed].map((pair) => pair.split(" ")[0])).size;
console.log(
  `Node ${process.versions.node} (ICU ${process.versions.icu}) beside .NET on ICU ${icu}: ` +
    `${pairs - missed.size} of ${pairs} (culture, format) pairs give .NET's text (${(share * 100).toFixed(2)}%), ` +
    `and ${equal} of ${names.length} cultures do in every format.`,
);

const faults = isSameIcu ? [...faultsOfList(missed), ...(await faultsOfProperties())] : [];
oracle.close();
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
