// Cultures as each engine's own Intl gives them. Every miss must be in ../intl/engine-misses.json, with its reason.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { describe, test } from "node:test";
import { listCultures } from "../harness/cultures.mjs";
import { startOracle } from "../harness/oracle.mjs";
import { startOracleOnIcu } from "../harness/other-icu.mjs";
import { casesOfPairs, listedPairs, pairOf } from "../intl/pairs.mjs";
import { dataLiteral, ENGINES, runOn } from "./support/engines.mjs";

const KNOWN = JSON.parse(readFileSync(new URL("../intl/engine-misses.json", import.meta.url), "utf8"));

/** What people type and servers send: a number, the short date and the short time. */
const WRITTEN = [
  ...["1234.5", "-1234567.5"].flatMap((value) => ["G", "N"].map((format) => ({ type: "Double", format, value }))),
  ...["2024-03-05T00:00:00", "2021-11-23T00:00:00"].map((value) => ({ type: "DateTime", format: "d", value })),
  ...["03:04:00", "15:04:00"].map((value) => ({ type: "TimeOnly", format: "t", value })),
];

async function withOracle(oracle, ask) {
  return ask(oracle).finally(() => oracle.close());
}

/** Each culture's own texts, as cases of parsing, with what .NET reads in them. It refuses a few itself. */
const { names, readings } = await withOracle(startOracle(), async (oracle) => {
  const names = await listCultures(oracle);
  const written = names.flatMap((culture) => WRITTEN.map((one) => ({ op: "format", ...one, culture })));
  const texts = await oracle.values(written);
  const cases = written.map(({ type, format, culture }, index) => ({
    op: "parse",
    type,
    format,
    culture,
    text: texts[index],
  }));
  const answers = await oracle.ask(cases.map(({ format: _, ...question }) => question));
  return { names, readings: cases.map((one, index) => ({ ...one, ...answers[index] })).filter(({ error }) => !error) };
});

const texts = new Map();

/** .NET's text for each case of the pairs, on a release of ICU. A culture that the release lacks has none. */
async function textsOnIcu(version) {
  const ask = async (oracle) => {
    const [listed, cases] = [new Set(await listCultures(oracle)), casesOfPairs(names)];
    return (await oracle.values(cases)).map((text, index) => (listed.has(cases[index].culture) ? text : undefined));
  };
  if (!texts.has(version)) texts.set(version, await withOracle(startOracleOnIcu(version), ask));
  return texts.get(version);
}

const PROGRAM = `
  import * as library from "dotnet-culture";
  import { missingIntlFeatures } from "dotnet-culture/polyfills";
  import { runCase } from "./compat-tests/harness/run-case.mjs";
  import { casesOfPairs } from "./compat-tests/intl/pairs.mjs";
  const names = ${dataLiteral(names)};
  const missing = missingIntlFeatures(names);
  report({
    missing,
    read: ${dataLiteral(readings)}.map(({ format, ...question }) => runCase(library, question).expect),
    written: casesOfPairs(names).map((question) => runCase(library, question).expect),
  });`;

/** A browser changes with each release, so a miss that is listed and gone is only reported. */
function assertListed(context, engine, kind, cases) {
  const listed = listedPairs(KNOWN[kind].filter(({ engines }) => engines.includes(engine)));
  const found = [...new Set(cases.map(pairOf))];
  const gone = listed.filter((pair) => !found.includes(pair));
  context.diagnostic(`${found.length} pairs ${kind}${gone.length > 0 ? `; no longer: ${gone.join(", ")}` : ""}`);
  const unlisted = cases.filter((one) => !listed.includes(pairOf(one)));
  assert.deepEqual([...new Map(unlisted.map((one) => [pairOf(one), one])).values()], []);
}

for (const [engine, { icu }] of Object.entries(ENGINES)) {
  describe(`${engine}, with nothing pinned`, () => {
    let result;

    test("reads what .NET wrote", { timeout: 300_000 }, async (context) => {
      result = await runOn(context, engine, PROGRAM);
      const cases = readings.map((one, index) => ({ ...one, ours: result.read[index] }));
      const wrong = cases.filter(({ ours, expect }) => ours !== expect);
      context.diagnostic(`${cases.length} texts; its Intl lacks ${result.missing.length} of ${names.length} cultures`);
      assertListed(
        context,
        engine,
        "misread",
        wrong.filter(({ ours }) => ours !== null),
      );
      // A culture that Intl lacks has English words, so it refuses a time with its own AM or PM.
      const isWordless = ({ culture, format, text }) =>
        format === "t" && /\p{L}/u.test(text) && result.missing.includes(culture);
      context.diagnostic(`${new Set(wrong.filter(isWordless).map(pairOf)).size} such cultures refuse their AM or PM`);
      assertListed(
        context,
        engine,
        "refused",
        wrong.filter((one) => one.ours === null && !isWordless(one)),
      );
    });

    test("writes what .NET writes on the same ICU, in each culture that its Intl has", async (context) => {
      const judges = [];
      for (const version of icu) judges.push(await textsOnIcu(version));
      const missing = new Set(result.missing);
      const cases = casesOfPairs(names)
        .map((one, index) => ({ ...one, ours: result.written[index], expect: judges.map((list) => list[index]) }))
        .filter(({ culture, expect }) => !missing.has(culture) && expect.some((text) => text !== undefined));
      context.diagnostic(`${new Set(cases.map(pairOf)).size} pairs of a culture and a format`);
      assertListed(
        context,
        engine,
        "written",
        cases.filter(({ ours, expect }) => !expect.includes(ours)),
      );
    });
  });
}
