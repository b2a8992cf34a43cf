import { Bench } from "tinybench";

const ROUNDS = 24;
const MILLISECONDS = 6;
const WARM_UP_MILLISECONDS = 60;

export const median = (values) => values.toSorted((left, right) => left - right)[values.length >> 1];

const sink = new Int32Array(1);
const kept = [undefined];

/** Reading a character makes the engine flatten a string that is still a rope. */
export function consume(result) {
  if (typeof result === "string") sink[0] ^= result.charCodeAt(result.length >> 1);
  else if (typeof result === "number") sink[0] ^= result;
  else kept[0] = result;
}

function timeOf(work, columns, isCold) {
  const options = {
    time: MILLISECONDS,
    iterations: 3,
    warmupTime: isCold ? WARM_UP_MILLISECONDS : 0,
    warmupIterations: 1,
    throws: true,
  };
  const [first, second, third] = columns;
  const passes = [
    () => {
      for (let index = 0; index < first.length; index++) consume(work(first[index]));
    },
    () => {
      for (let index = 0; index < first.length; index++) consume(work(first[index], second[index]));
    },
    () => {
      for (let index = 0; index < first.length; index++) consume(work(first[index], second[index], third[index]));
    },
  ];
  const [task] = new Bench(options).add("pass", passes[columns.length - 1]).runSync();
  return (task.result.latency.p50 * 1e6) / first.length;
}

function timerOf(contender, columns) {
  const { time, convert, work } = contender;
  if (time) return (isCold) => time(isCold ? 2 * WARM_UP_MILLISECONDS : MILLISECONDS);
  if (!convert) return (isCold) => timeOf(contender, columns, isCold);
  const converted = columns.map((values) => values.map(convert));
  return (isCold) => timeOf(work, converted, isCold);
}

/**
 * For each race, the nanoseconds a call of each of its contenders: the median of its best round, since other work on the
 * machine only ever adds time. Every round goes through all races, so that a busy spell cannot cover all rounds of one.
 * A contender is a function of one value from each of the race's columns, `{ convert, work }` for one that has values
 * of its own type, or `{ time }` for one that times itself.
 */
export async function compareAll(races, roundCount = ROUNDS) {
  const timers = races.map(({ columns, contenders }) =>
    Object.entries(contenders).map(([name, contender]) => [name, timerOf(contender, columns)]),
  );
  const results = races.map(() => ({}));
  for (let round = 0; round < roundCount; round++) {
    const isCold = round === 0;
    for (const [index, contenders] of timers.entries()) {
      for (const [name, timer] of contenders) {
        results[index][name] = Math.min(results[index][name] ?? Infinity, await timer(isCold));
      }
    }
  }
  return results;
}

export async function compare(values, contenders) {
  const [times] = await compareAll([{ columns: [values], contenders }]);
  return times;
}
