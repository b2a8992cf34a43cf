// A judge answers the cases of a suite. A suite names its own as a third item, unless that is .NET 10.
import { startOracle } from "./oracle.mjs";

/**
 * `start` gives an oracle, whose exported cultures are registered while its suites run. `listedDifference` takes a case
 * and the two answers, which differ, and names the listed difference that explains that, if one does. Any judge but this
 * one also has `recorded`: the `names` of the cultures that its recordings keep, and their `stamp`.
 */
export const DOTNET_10 = { start: () => startOracle(), listedDifference: () => undefined };

/** Groups entries of `SUITES` by their judge. */
export function byJudge(suites) {
  const groups = new Map();
  for (const [name, [generate, share, judge = DOTNET_10]] of suites) {
    groups.set(judge, [...(groups.get(judge) ?? []), { name, generate, share }]);
  }
  return groups;
}
