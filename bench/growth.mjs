// How time grows with the length of an input, and memory with the number of distinct ones.
import { CultureInfo, DateTime, Double, format, formatDate, formatNumber } from "../dist/index.js";
import { line, times } from "./tables.mjs";
import { compare, consume } from "./timing.mjs";

const date = new Date();
const midnight = new Date(2024, 2, 5);
let calls = 0;
/** A text that was never seen before, so that compiling it is timed too. */
const fresh = (text) => `${text}${(calls++).toString(2).replaceAll("0", " ").replaceAll("1", "-").padStart(24)}`;

const INPUTS = {
  template: ["{0:N1} and ", (text) => format(fresh(text), 1.5)],
  "numeric format": ["#,0'x' ", (text) => formatNumber(1234.5, fresh(text), "")],
  "date format": ["dd MMM.F ", (text) => formatDate(date, fresh(text), "")],
  "format of empty fractions": ["d F.F%F ", (text) => formatDate(midnight, fresh(text), "")],
  "number to parse": ["1,234", (text) => Double.Parse(text, "")],
  "date to parse": [", . ", (text) => DateTime.TryParse(text, "")],
};

export async function measureGrowth() {
  const lines = [];
  for (const [name, [unit, work]] of Object.entries(INPUTS)) {
    const [short, long] = [1, 10].map((factor) => unit.repeat(Math.ceil(1000 / unit.length) * factor));
    // Both sides handle as many characters in a sample, so that both meet the garbage collector as often.
    const timeOf = await compare([0, 1, 2, 3], {
      short: () => {
        for (let count = 0; count < 10; count++) consume(work(short));
      },
      long: () => work(long),
    });
    const ratio = (10 * timeOf.long) / timeOf.short;
    lines.push(line(ratio <= 12, `A ${name} ten times as long`, `${times(ratio)} the time`, "12×"));
  }
  return lines;
}

export function measureHeap() {
  const used = () => {
    globalThis.gc();
    return process.memoryUsage().heapUsed / 2 ** 20;
  };
  const before = used();
  let peak = 0;
  for (let index = 0; index < 1e6; index++) {
    const unique = index.toString(36) + "x".repeat(index % 1009 ? 0 : index % 50_000);
    const kind = index % 4;
    if (kind === 0) formatNumber(1.5, `0.0'${unique}'`, "en-US");
    else if (kind === 1) formatDate(date, `yyyy-MM-dd '${unique}'`, "en-US");
    else if (kind === 2) format(`{0} ${unique}`, 1);
    else formatNumber(1.5, "N", CultureInfo.GetCultureInfo(`en-US-v${index}x`));
    if (index % 49_999 === 0) peak = Math.max(peak, used() - before);
  }
  const check = "Heap growth over a million distinct formats, templates and names";
  return line(peak < 20, check, `${peak.toFixed(1)} MB`, "20 MB");
}
