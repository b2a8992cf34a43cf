import { Bench } from "tinybench";

const ROUNDS = 40;
const MILLISECONDS = 8;
const WARM_UP_MILLISECONDS = 150;

export const median = (values) => values.toSorted((left, right) => left - right)[values.length >> 1];

const sink = new Int32Array(1);
const kept = [undefined];

/** Reading a character makes the engine flatten a string that is still a rope. */
export function consume(result) {
  if (typeof result === "string") sink[0] ^= result.charCodeAt(result.length >> 1);
  else if (typeof result === "number") sink[0] ^= result;
  else kept[0] = result;
}

function timeOf(work, values, isCold) {
  const options = {
    time: MILLISECONDS,
    iterations: 3,
    warmupTime: isCold ? WARM_UP_MILLISECONDS : 0,
    warmupIterations: 1,
    throws: true,
  };
  const pass = () => {
    for (let index = 0; index < values.length; index++) consume(work(values[index], index));
  };
  const [task] = new Bench(options).add("pass", pass).runSync();
  return (task.result.latency.p50 * 1e6) / values.length;
}

/**
 * For each race, the nanoseconds a call of each of its contenders: the median of its best round, since other work on the
 * machine only ever adds time. Every round goes through all races, so that a busy spell cannot cover all rounds of one.
 * A contender is a function of one of the race's values, or `{ time }` for one that times itself.
 */
export async function compareAll(races, roundCount = ROUNDS) {
  const results = races.map(() => ({}));
  for (let round = 0; round < roundCount; round++) {
    const isCold = round === 0;
    const milliseconds = isCold ? 2 * WARM_UP_MILLISECONDS : MILLISECONDS;
    for (const [index, { values, contenders }] of races.entries()) {
      for (const [name, work] of Object.entries(contenders)) {
        const time = work.time ? await work.time(milliseconds) : timeOf(work, values, isCold);
        results[index][name] = Math.min(results[index][name] ?? Infinity, time);
      }
    }
  }
  return results;
}

export async function compare(values, contenders) {
  const [times] = await compareAll([{ values, contenders }]);
  return times;
}

const missed = [];

/** Prints a figure beside its target, and remembers a miss. */
export function report(label, figure, isMet) {
  console.log(`${isMet ? "  ok  " : "MISSED"} ${label}: ${figure}`);
  if (!isMet) missed.push(label);
}

export const hasMisses = () => missed.length > 0;
