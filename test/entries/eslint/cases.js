// Reads cases.txt. After its declarations, each `## rule` has lines of TypeScript. `//! id` is the one report that a
// line must get, `//> code` the line after its fix, and `//? code` the line after its first suggestion.
import { readFileSync } from "node:fs";

const [declarations, ...sections] = readFileSync(new URL("cases.txt", import.meta.url), "utf8").split(/^## /m);
const firstLine = declarations.split("\n").length + 1;

export const CASES = sections
  .flatMap((section) => {
    const [rule, ...lines] = section.trim().split("\n");
    return lines.map((line) => {
      const [, code, report, fixed, suggested] = /^(.*?)(?: \/\/! (\w+))?(?: \/\/> (.*))?(?: \/\/\? (.*))?$/.exec(line);
      return { rule, code, report, fixed, suggested };
    });
  })
  .map((row, index) => ({ ...row, line: firstLine + index }));

/** A module with a function for each case, one to a line. */
export function moduleOf(codeOf = ({ code }) => code) {
  return `${declarations}export const lines = [\n${CASES.map((row) => `() => { ${codeOf(row)} },\n`).join("")}];\n`;
}

const SOURCE = moduleOf();

function after(fix, { line }) {
  if (!fix) return undefined;
  const changed = SOURCE.slice(0, fix.range[0]) + fix.text + SOURCE.slice(fix.range[1]);
  return changed.split("\n")[line - 1].slice("() => { ".length, -" },".length);
}

/** What ESLint's messages say of a case, in the form of `expectedOf`. The recommended rules count on every line. */
export function outcomeOf(row, messages, recommended) {
  const counts = ({ ruleId }) =>
    ruleId === `dotnet-culture/${row.rule}` || (row.rule !== "require-provider" && ruleId in recommended);
  const own = messages.filter((message) => message.line === row.line && counts(message));
  return {
    reports: own.map(({ ruleId, messageId }) => `${ruleId} ${messageId}`),
    fixed: after(own[0]?.fix, row),
    suggested: after(own[0]?.suggestions?.[0]?.fix, row),
  };
}

export function expectedOf({ rule, report, fixed, suggested }) {
  return { reports: report ? [`dotnet-culture/${rule} ${report}`] : [], fixed, suggested };
}
