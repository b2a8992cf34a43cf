// Generates cases, asks both the built library and real .NET, and prints each difference.
import { parseArgs } from "node:util";
import { exportCultures } from "./harness/cultures.mjs";
import { byJudge } from "./harness/judges.mjs";
import { answerCase, library } from "./harness/library.mjs";
import { createRandom } from "./harness/random.mjs";
import { agrees } from "./harness/run-case.mjs";
import { SUITES } from "./suites/index.mjs";

const BATCH = 2000;
const text = (fallback) => ({ type: "string", default: fallback });
const { values } = parseArgs({
  options: { seed: text("1"), count: text("100000"), suite: text(""), show: text("20") },
});
const [seed, count, shown] = [values.seed, values.count, values.show].map(Number);
const suites = Object.entries(SUITES).filter(([name]) => name.includes(values.suite));
if (![seed, count, shown].every(Number.isInteger) || count < 1 || !suites.length) {
  console.error(`Usage: compat:live -- [--seed N] [--count N] [--show N] [--suite ${Object.keys(SUITES).join("|")}]`);
  process.exit(2);
}

const visible = (value) =>
  JSON.stringify(value).replace(
    /[\u0080-\u00a0\u00ad\u061c\u2000-\u202f]/g,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
const shares = suites.reduce((sum, [, [, share]]) => sum + share, 0);

/** Prints the first differences of a suite that are not listed, and gives their number. */
async function compare({ name, generate, share }, judge, oracle) {
  const size = Math.ceil((count * share) / shares);
  const random = createRandom(seed, name);
  const listed = new Map();
  let [differences, accepted] = [0, 0];
  for (let done = 0; done < size; done += BATCH) {
    process.env.TZ = "UTC";
    const cases = random.list(Math.min(BATCH, size - done), () => generate(random, library));
    const pending = oracle.ask(cases);
    const answers = cases.map(answerCase);
    (await pending).forEach((theirs, index) => {
      const [question, ours] = [cases[index], answers[index]];
      if (!theirs.error) accepted++;
      if (agrees(question, ours, theirs)) return;
      const reason = judge.listedDifference(question, ours, theirs, library);
      if (reason) listed.set(reason, (listed.get(reason) ?? 0) + 1);
      else if (differences++ < shown)
        console.log(`${visible(question)}\n  .NET ${visible(theirs)}\n  ours ${visible(ours)}`);
    });
  }
  console.log(
    `${name}: ${differences} differences in ${size} cases (${accepted} with a result, the rest with an error)`,
  );
  for (const [reason, times] of listed) console.log(`  and ${times} that are listed: ${reason}`);
  return differences;
}

let total = 0;
for (const [judge, judged] of byJudge(suites)) {
  const oracle = judge.start(library);
  for (const data of await exportCultures(oracle)) library.registerCulture(data);
  for (const suite of judged) total += await compare(suite, judge, oracle);
  oracle.close();
}
console.log(`Seed ${seed}: ${total} differences.`);
process.exitCode = total ? 1 : 0;
