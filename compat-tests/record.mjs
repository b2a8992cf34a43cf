// Rewrites the recorded cases that `npm test` and the runtime checks replay.
import * as library from "../dist/index.js";
import { exportCultures } from "./harness/cultures.mjs";
import { startOracle } from "./harness/oracle.mjs";
import { createRandom } from "./harness/random.mjs";
import { writeRecording } from "./harness/recordings.mjs";
import { SUITES } from "./suites/index.mjs";
import { TRAPS } from "./suites/traps.mjs";

const CASES_PER_SHARE = 600;

process.env.TZ = "UTC";
const oracle = startOracle();
const [versions] = await oracle.values([{ op: "versions" }]);
for (const data of await exportCultures(oracle)) library.registerCulture(data);

async function record(name, cases) {
  const now = Date.now();
  const answers = await oracle.ask(cases);
  writeRecording(
    name,
    { ...versions, now },
    cases.map((question, index) => ({ ...question, ...answers[index] })),
  );
}

await record("traps", TRAPS);
for (const [name, [generate, share]] of Object.entries(SUITES)) {
  const random = createRandom(share);
  await record(
    name,
    random.list(share * CASES_PER_SHARE, () => generate(random, library)),
  );
}
oracle.close();
