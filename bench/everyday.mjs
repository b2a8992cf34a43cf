// Times the everyday calls beside .NET, and seven of them beside the fastest peers.
import { formatNumber, registerCulture, Single } from "dotnet-culture";
import { PEERS } from "./peers.mjs";
import { CULTURES, everydayRows } from "./rows.mjs";
import { compareAll, report } from "./timing.mjs";

const MEAN_LIMIT = 1.5;
const ROW_LIMIT = 5;
/** A call into JavaScript that allocates its result cannot be expected below this. */
const FLOOR_NANOSECONDS = 40;

/** A result as the oracle writes it. */
function textOf(result, type) {
  if (typeof result === "number") return formatNumber(type === "Single" ? Single(result) : result, "R", "");
  return /^(Date|TimeOnly)/.test(type) && typeof result === "object" ? result.ToString("O") : String(result);
}

/** A wrong answer is not worth timing. */
async function checkOutput(oracle, { name, values, cases, ours }) {
  (await oracle.values(cases)).forEach((expected, index) => {
    const text = textOf(ours(values[index], index), cases[index].type);
    if (text !== expected) throw new Error(`${name}: ours is ${text}, and .NET's ${expected}.`);
  });
}

async function raceOf(oracle, row) {
  await checkOutput(oracle, row);
  const [number] = await oracle.values([{ op: "prepareBench", cases: row.cases }]);
  const time = async (milliseconds) => (await oracle.values([{ op: "bench", row: number, milliseconds }]))[0];
  return { values: row.values, contenders: { ours: row.ours, ...PEERS[row.name]?.peers, dotnet: { time } } };
}

/** Reports a row, and gives our time over .NET's. */
function reportRow(row, { ours, dotnet, ...others }) {
  const { target, peers } = PEERS[row.name] ?? {};
  report(
    `${row.name}, ${row.culture || "invariant"}`,
    `ours ${ours.toFixed(0)} ns, .NET ${dotnet.toFixed(0)} ns (${(ours / dotnet).toFixed(2)}× its time)`,
    ours <= Math.max(ROW_LIMIT * dotnet, FLOOR_NANOSECONDS),
  );
  if (peers) {
    const [[peer, fastest]] = Object.entries(others).sort((left, right) => left[1] - right[1]);
    const figure = `${fastest.toFixed(0)} ns (we are ${(fastest / ours).toFixed(2)}× as fast, target ${target}×)`;
    report(`  beside ${peer}`, figure, fastest / ours >= target);
  }
  return ours / dotnet;
}

export async function measureEveryday(oracle, wanted, rounds) {
  for (const data of await oracle.values(CULTURES.map((culture) => ({ op: "export", culture })))) registerCulture(data);
  const rows = everydayRows();
  const unmatched = Object.keys(PEERS).filter((name) => !rows.some((row) => row.name === name));
  if (unmatched.length) throw new Error(`No row is called ${unmatched.join(" or ")}.`);
  const chosen = rows.filter(({ name }) => wanted.test(name));
  const races = [];
  for (const row of chosen) races.push(await raceOf(oracle, row));
  const ratios = (await compareAll(races, rounds)).map((times, index) => reportRow(chosen[index], times));
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  const figure = `${mean.toFixed(2)}× .NET's time (at most ${MEAN_LIMIT}×)`;
  report(`Geometric mean of ${ratios.length} calls`, figure, mean <= MEAN_LIMIT);
}
