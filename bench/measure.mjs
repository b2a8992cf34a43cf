// The whole benchmark, table by table.
import { cpus } from "node:os";
import { startOracle } from "../compat-tests/harness/oracle.mjs";
import { CultureInfo, registerCulture } from "../dist/index.js";
import { callRows } from "./call-rows.mjs";
import { measureGrowth, measureHeap } from "./growth.mjs";
import { measureBesideIntl, measureNamedZone } from "./intl.mjs";
import { mixedRows } from "./mixed-rows.mjs";
import { measureRows } from "./rows.mjs";
import { CULTURES, CURRENT_CULTURE } from "./samples.mjs";
import { measureColdStart } from "./start.mjs";
import { asMarkdown, asText } from "./tables.mjs";
import { textRows } from "./text-rows.mjs";

/** Prints every table, and gives whether every figure is within its limit. */
export async function measure({ only, rounds, markdown }) {
  const wanted = new RegExp(only ?? "");
  let isMet = true;
  function print(table) {
    if (table.lines.length === 0) return;
    console.log(`\n${markdown ? asMarkdown(table) : asText(table)}`);
    isMet &&= table.lines.every((line) => line.isMet);
  }
  console.log(`Nanoseconds a call, on Node ${process.version} and ${cpus()[0].model.trim()}.`);

  const oracle = startOracle();
  for (const data of await oracle.values(CULTURES.map((culture) => ({ op: "export", culture })))) registerCulture(data);
  CultureInfo.CurrentCulture = CURRENT_CULTURE;
  const groups = [
    { title: "Formatting and parsing", meanLimit: 1.5, rows: textRows() },
    { title: "The calls around them", meanLimit: 4, rows: callRows() },
    { title: "Mixed loads", rows: mixedRows() },
  ];
  (await measureRows(oracle, groups, wanted, rounds)).forEach(print);
  oracle.close();

  print(await measureBesideIntl(wanted, rounds));
  if (only === undefined) {
    const lines = [await measureNamedZone(), measureHeap(), ...(await measureGrowth()), ...measureColdStart()];
    print({ title: "Other checks", headings: ["Check", "Measured", "Limit"], lines });
  }
  return isMet;
}
