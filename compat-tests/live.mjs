// Generates cases, asks both the built library and real .NET, and prints each difference.
import { parseArgs } from "node:util";
import { exportCultures } from "./harness/cultures.mjs";
import { answerCase, library } from "./harness/library.mjs";
import { startOracle } from "./harness/oracle.mjs";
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
const oracle = startOracle();
for (const data of await exportCultures(oracle)) library.registerCulture(data);
const shares = suites.reduce((sum, [, [, share]]) => sum + share, 0);

/** Prints the first differences of a suite, and gives their number. */
async function compare(name, generate, size) {
  const random = createRandom(seed, name);
  let [differences, accepted] = [0, 0];
  for (let done = 0; done < size; done += BATCH) {
    process.env.TZ = "UTC";
    const cases = random.list(Math.min(BATCH, size - done), () => generate(random, library));
    const pending = oracle.ask(cases);
    const answers = cases.map(answerCase);
    (await pending).forEach((theirs, index) => {
      if (!theirs.error) accepted++;
      if (agrees(cases[index], answers[index], theirs) || differences++ >= shown) return;
      console.log(`${visible(cases[index])}\n  .NET ${visible(theirs)}\n  ours ${visible(answers[index])}`);
    });
  }
  console.log(
    `${name}: ${differences} differences in ${size} cases (${accepted} with a result, the rest with an error)`,
  );
  return differences;
}

let total = 0;
for (const [name, [generate, share]] of suites) {
  total += await compare(name, generate, Math.ceil((count * share) / shares));
}
oracle.close();
console.log(`Seed ${seed}: ${total} differences.`);
process.exitCode = total ? 1 : 0;
