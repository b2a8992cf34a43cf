// The library as the suites see it. Node finds these names in `dist`, and Vitest in `src`.
import { readdirSync, readFileSync } from "node:fs";
import * as core from "dotnet-culture";
import * as framework from "dotnet-culture/framework";
import * as system from "dotnet-culture/system";
import { CORE_ANSWERS, runCase } from "./run-case.mjs";

export const library = { ...core, ...framework, ...system };

const folder = new URL("../suites/", import.meta.url);
// The other suites only generate cases, for which some install CLDR's files.
const files = readdirSync(folder).filter((file) =>
  readFileSync(new URL(file, folder), "utf8").includes("export const ANSWERS"),
);
const suites = await Promise.all(files.map((file) => import(new URL(file, folder).href)));

/** A suite that adds an `op` to the oracle exports our side of it in `ANSWERS`, as `(library, question) => text`. */
const answers = Object.assign({}, CORE_ANSWERS, ...suites.map((suite) => suite.ANSWERS));

/** Runs a case with the process in the time zone and the current culture that the case names. */
export function answerCase(question) {
  const zone = question.hostZone ?? "UTC";
  if (process.env.TZ !== zone) process.env.TZ = zone;
  const culture = question.currentCulture ?? "";
  if (core.CultureInfo.DefaultThreadCurrentCulture?.Name !== culture) core.CultureInfo.CurrentCulture = culture;
  return runCase(library, question, answers);
}
