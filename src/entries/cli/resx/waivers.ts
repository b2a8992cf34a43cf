// The keys of `--ignore`.
import { quote } from "../../../ground/errors";
import type { Finding } from "./check";

/** In a pattern, `*` stands for any text. One that waives nothing is probably misspelt, or no longer needed. */
export function withoutWaived(findings: Finding[], patterns: string[], warn: (text: string) => void): Finding[] {
  const waivers = patterns.map(waiverOf);
  for (const [index, waiver] of waivers.entries()) {
    if (!findings.some(({ key }) => waiver.test(key))) warn(`--ignore ${quote(patterns[index])} waives nothing.`);
  }
  return findings.filter(({ key }) => !waivers.some((waiver) => waiver.test(key)));
}

function waiverOf(pattern: string): RegExp {
  const literals = pattern.split("*").map((literal) => literal.replace(/\W/g, "\\$&"));
  return new RegExp(`^${literals.join(".*")}$`, "s");
}
