// A culture follows the rules of .NET 10, unless its data names .NET Framework.
import type { DateData, RuntimeRules } from "./culture-data";

export const NET_FRAMEWORK = "NetFramework";

/** The last year that two digits stand for in .NET Framework's Gregorian calendar. */
export const FRAMEWORK_YEAR_LIMIT = 2029;

/** Takes a culture's numbers or its dates. */
export function followsFramework(data: { lookUp(name: "Runtime"): RuntimeRules["Runtime"] }): boolean {
  return data.lookUp("Runtime") === NET_FRAMEWORK;
}

/** What `MMM` writes and reads beside a day's number. .NET Framework has these names, but never uses them. */
export function abbreviatedGenitives(data: DateData): string[] {
  return data.lookUp(followsFramework(data) ? "AbbreviatedMonthNames" : "AbbreviatedMonthGenitiveNames");
}
