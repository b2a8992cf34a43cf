import { runCase } from "./run-case.mjs";

/** Runs a case with the process in the time zone that the case names. */
export function runInHostZone(library, question) {
  const zone = question.hostZone ?? "UTC";
  if (process.env.TZ !== zone) process.env.TZ = zone;
  return runCase(library, question);
}
