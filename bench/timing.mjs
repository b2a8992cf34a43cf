import { Bench } from "tinybench";

const ROUNDS = 15;
const MILLISECONDS = 40;

export const median = (values) => values.toSorted((left, right) => left - right)[values.length >> 1];

const sink = new Int32Array(1);

/** Reading a character makes the engine flatten a string that is still a rope. */
export function consume(result) {
  sink[0] ^=
    typeof result === "string" ? result.charCodeAt(result.length >> 1) : typeof result === "number" ? result : +!result;
}

/**
 * The nanoseconds a call of each contender: the median of its best round, since other work on the machine only ever
 * adds time. Rounds take turns. A contender is a function of one value,
 * or `{ time }` for one that times itself.
 */
export async function compare(values, contenders) {
  const rounds = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, work] of Object.entries(contenders)) {
      if (work.time) {
        rounds[name].push(await work.time(MILLISECONDS * (round ? 1 : 10)));
        continue;
      }
      const bench = new Bench({
        time: MILLISECONDS,
        iterations: 3,
        warmupTime: round ? 0 : 150,
        warmupIterations: 1,
        throws: true,
      });
      const [task] = bench
        .add(name, () => {
          for (let index = 0; index < values.length; index++) consume(work(values[index], index));
        })
        .runSync();
      rounds[name].push((task.result.latency.p50 * 1e6) / values.length);
    }
  }
  return Object.fromEntries(Object.entries(rounds).map(([name, times]) => [name, Math.min(...times)]));
}

const missed = [];

/** Prints a figure beside its target, and remembers a miss. */
export function report(label, figure, isMet) {
  console.log(`${isMet ? "  ok  " : "MISSED"} ${label}: ${figure}`);
  if (!isMet) missed.push(label);
}

export const hasMisses = () => missed.length > 0;
