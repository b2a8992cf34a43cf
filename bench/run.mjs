// Times the built package. An argument picks the speed rows whose name contains it, and nothing else.
import { cpus } from "node:os";
import { startOracle } from "../compat-tests/harness/oracle.mjs";
import { measureGrowth, measureHeap } from "./growth.mjs";
import { measureMixedLoad, measureNamedZone, measureSpeed } from "./speed.mjs";
import { measureColdStart } from "./start.mjs";
import { hasMisses } from "./timing.mjs";

process.env.TZ = "UTC";
const [only] = process.argv.slice(2);
console.log(`Node ${process.version} on ${cpus()[0].model}. A ratio is the other's time over ours.`);
const oracle = startOracle();
await measureSpeed(oracle, only ?? "");
oracle.close();
if (only === undefined) {
  await measureMixedLoad();
  await measureNamedZone();
  measureHeap();
  await measureGrowth();
  measureColdStart();
}
process.exitCode = hasMisses() ? 1 : 0;
