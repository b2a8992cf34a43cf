// Rewrites the recorded cases that `npm test` and the runtime checks replay: all, or those named as arguments.
import { exportCultures } from "./harness/cultures.mjs";
import { call, create, get } from "./harness/expressions.mjs";
import { byJudge, DOTNET_10 } from "./harness/judges.mjs";
import { answerCase, library } from "./harness/library.mjs";
import { createRandom } from "./harness/random.mjs";
import { writeRecording } from "./harness/recordings.mjs";
import { agrees } from "./harness/run-case.mjs";
import { SUITES } from "./suites/index.mjs";
import { TRAPS } from "./suites/traps.mjs";

const CASES_PER_SHARE = 600;
const wanted = process.argv.slice(2);
const isWanted = (name) => wanted.length === 0 || wanted.includes(name);

process.env.TZ = "UTC";
const oracle = DOTNET_10.start();
const [versions] = await oracle.values([{ op: "versions" }]);
const cultures = await exportCultures(oracle);
for (const data of cultures) library.registerCulture(data);

async function record(name, createCases) {
  if (!isWanted(name)) return;
  const cases = await createCases();
  const now = Date.now();
  const answers = await oracle.ask(cases);
  writeRecording(
    name,
    { ...versions, now },
    cases.map((question, index) => ({ ...question, ...answers[index] })),
  );
}

/** `C` in each culture, beside the currency that .NET reports for it; XXX where it reports none. */
async function ownCurrencyCases() {
  const codes = await oracle.ask(
    cultures.map(({ Name }) => call(get(create("RegionInfo", Name), "ISOCurrencySymbol"))),
  );
  const values = [
    ["Double", "-1234567.125"],
    ["Double", "-0.0001"],
    ["Decimal", "1234.505"],
    ["Decimal", "-2.5"],
  ];
  return cultures.flatMap(({ Name }, index) => {
    const currency = /-([A-Z]{2})(-|$)/.test(Name) ? codes[index].expect : "XXX";
    return values.map(([type, value]) => ({ op: "format", type, value, format: "C", culture: Name, currency }));
  });
}

/** Another judge has other culture data. Its recordings hold that of a few cultures, and leave out what is listed. */
async function recordOther(judge, suites) {
  const other = judge.start(library);
  const exported = await exportCultures(other);
  for (const data of exported) library.registerCulture(data);
  const { names, stamp } = judge.recorded;
  for (const { name, generate, share } of suites) {
    const random = createRandom(share);
    const questions = [];
    while (questions.length < share * CASES_PER_SHARE) {
      const question = generate(random, library);
      if (names.includes(question.culture)) questions.push(question);
    }
    const now = Date.now();
    const answers = await other.ask(questions);
    const cases = questions.flatMap((question, index) => {
      const [ours, theirs] = [answerCase(question), answers[index]];
      const isListed = !agrees(question, ours, theirs) && judge.listedDifference(question, ours, theirs, library);
      return isListed ? [] : { ...question, ...theirs };
    });
    writeRecording(name, { ...stamp, now, cultures: exported.filter(({ Name }) => names.includes(Name)) }, cases);
  }
  other.close();
}

await record("traps", () => TRAPS);
await record("own-currency", ownCurrencyCases);
const judged = byJudge(Object.entries(SUITES).filter(([name]) => isWanted(name)));
for (const { name, generate, share } of judged.get(DOTNET_10) ?? []) {
  const random = createRandom(share);
  await record(name, () => random.list(share * CASES_PER_SHARE, () => generate(random, library)));
}
oracle.close();
for (const [judge, suites] of judged) {
  if (judge !== DOTNET_10) await recordOther(judge, suites);
}
