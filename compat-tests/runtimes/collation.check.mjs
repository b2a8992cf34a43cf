// A collation has settings beside its order of letters, and an engine can drop them. .NET is asked for each setting in
// every language, and each engine must answer alike.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import cultures from "../../dist/cultures/all.js";
import { call, culture, get, invoke, literal } from "../harness/expressions.mjs";
import { startOracle } from "../harness/oracle.mjs";
import { dataLiteral, runOn } from "./support/engines.mjs";

const [IGNORE_NON_SPACE, NUMERIC_ORDERING] = [2, 32];

/** For each setting, two texts whose order depends on it, and the options under which to compare them. */
const PROBES = [
  ["capitals first", "d", "D", 0],
  ["capitals first, with numbers", "d2", "D2", NUMERIC_ORDERING],
  ["accents from the end", "ȑr", "rȑ", 0],
  ["punctuation ignored", "b-d", "bc", 0],
  ["order of scripts", "я", "d", 0],
];

const languages = cultures.map(({ Name }) => Name).filter((name) => !name.includes("-"));
const questions = [...languages, "da-DK", "da-GL", "fr-CA", "mt-MT", "sr-Latn", "th-TH"].flatMap((name) =>
  PROBES.map((probe) => [name, ...probe]),
);
// .NET takes long to build a collator that ignores accents, so only the languages that could differ are asked.
questions.push(
  ...["da", "mt", "de"].map((name) => [name, "capitals first, without accents", "d", "D", IGNORE_NON_SPACE]),
);

const oracle = startOracle();
after(() => oracle.close());
const expected = await oracle.values(
  questions.map(([name, , left, right, options]) =>
    call(invoke(get(culture(name), "CompareInfo"), "Compare", left, right, literal("CompareOptions", options))),
  ),
);

const PROGRAM = `
  import { CompareInfo } from "dotnet-culture";
  report(${dataLiteral(questions)}.map(([name, , left, right, options]) => ({
    order: CompareInfo.GetCompareInfo(name).Compare(left, right, options),
    hasCollation: Intl.Collator.supportedLocalesOf(name || "en").length > 0,
  })));`;

for (const engine of ["JavaScriptCore", "Firefox", "Chromium"]) {
  test(`${engine} keeps the settings of each collation`, { timeout: 180_000 }, async (context) => {
    const answers = await runOn(context, engine, PROGRAM);
    const misses = questions
      .map(([name, setting], index) => ({ name, setting, ...answers[index] }))
      .filter(({ order }, index) => order !== Number(expected[index]));
    // A language that the engine lacks gets the root order, with the capitals still where .NET has them.
    const faults = misses.filter(({ hasCollation, setting }) => hasCollation || setting.startsWith("capitals"));
    context.diagnostic(`${questions.length} questions; no collation for ${misses.map(({ name }) => name)}`);
    assert.deepEqual(faults, []);
  });
}
