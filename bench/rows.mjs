// Times rows beside .NET, and some of them beside the fastest peers.
// A row has a name, a column of values for each argument, our call, and what .NET is asked to prepare for its own.
import { formatNumber, Single } from "../dist/index.js";
import { PEERS } from "./peers.mjs";
import { CURRENT_CULTURE } from "./samples.mjs";
import { isWithinCallLimit, line, nanoseconds, times } from "./tables.mjs";
import { compareAll } from "./timing.mjs";

/** A result as the oracle writes it. */
function textOf(result, type) {
  if (result == null) return null;
  if (typeof result === "number") return formatNumber(type === "Single" ? Single(result) : result, "R", "");
  if (typeof result === "boolean") return result ? "True" : "False";
  if (Array.isArray(result)) return result.map((item) => textOf(item)).join("|");
  return /^(Date|TimeOnly)/.test(result[Symbol.toStringTag]) ? result.ToString("O") : String(result);
}

/** A wrong answer is not worth timing. */
function checkOutput({ name, columns, ours, resultType }, expectedTexts) {
  expectedTexts.forEach((expected, index) => {
    const text = textOf(ours(...columns.map((values) => values[index])), resultType);
    if (text !== expected) throw new Error(`${name}: ours is ${text}, and .NET's ${expected}.`);
  });
}

async function raceOf(oracle, row) {
  const ask = async (question) => (await oracle.values([{ ...question, currentCulture: CURRENT_CULTURE }]))[0];
  const prepared = await ask(row.dotnet);
  checkOutput(row, prepared.results);
  const dotnet = { time: (milliseconds) => ask({ op: "bench", row: prepared.row, milliseconds }) };
  return { columns: row.columns, contenders: { ours: row.ours, ...PEERS[row.name]?.peers, dotnet } };
}

function tableOf({ title, meanLimit, rows }, results) {
  let sumOfLogarithms = 0;
  const lines = rows.map((row) => {
    const { ours, dotnet } = results.get(row);
    sumOfLogarithms += Math.log(ours / dotnet);
    const label = row.culture === undefined ? row.name : `${row.name}, ${row.culture || "invariant"}`;
    return line(isWithinCallLimit(ours, dotnet), label, nanoseconds(ours), nanoseconds(dotnet), times(ours / dotnet));
  });
  if (meanLimit && rows.length > 0) {
    const mean = Math.exp(sumOfLogarithms / rows.length);
    const label = `Geometric mean of ${rows.length} calls (limit ${meanLimit}×)`;
    lines.push(line(mean <= meanLimit, label, "", "", times(mean, 2)));
  }
  return { title, headings: ["Call", "Ours", ".NET", "Ours ÷ .NET"], lines };
}

function tableOfPeers(rows, results) {
  const lines = rows.map((row) => {
    const { target, peers } = PEERS[row.name];
    const timeOf = results.get(row);
    const [fastest] = Object.keys(peers).sort((left, right) => timeOf[left] - timeOf[right]);
    const ratio = timeOf[fastest] / timeOf.ours;
    return line(ratio >= target, row.name, fastest, nanoseconds(timeOf[fastest]), times(ratio), `${target}×`);
  });
  return { title: "Beside peers", headings: ["Call", "Fastest peer", "Its time", "Peer ÷ ours", "At least"], lines };
}

/** A table for each group of rows, and one for the peers. */
export async function measureRows(oracle, allGroups, wanted, rounds) {
  const names = allGroups.flatMap(({ rows }) => rows.map(({ name }) => name));
  const unmatched = Object.keys(PEERS).filter((name) => !names.includes(name));
  if (unmatched.length) throw new Error(`No row is called ${unmatched.join(" or ")}.`);

  const groups = allGroups.map((group) => ({
    ...group,
    rows: group.rows.filter(({ name }) => wanted.test(name) || wanted.test(group.title)),
  }));
  const rows = groups.flatMap((group) => group.rows);
  const races = [];
  for (const row of rows) races.push(await raceOf(oracle, row));
  const results = new Map((await compareAll(races, rounds)).map((timeOf, index) => [rows[index], timeOf]));
  const rowsWithPeers = rows.filter(({ name }) => name in PEERS);
  return [...groups.map((group) => tableOf(group, results)), tableOfPeers(rowsWithPeers, results)];
}
