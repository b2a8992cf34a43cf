import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import culture from "dotnet-culture/eslint";
import { Linter } from "eslint";
import { beforeAll, describe, expect, test } from "vitest";
import { CASES, expectedOf, moduleOf, outcomeOf } from "./cases.js";
import { examplesOf, projectOf, withEveryRule } from "./lint.js";

const PAGE = readFileSync("docs/porting.md", "utf8");
const { recommended, ported } = culture.configs;
const nameOf = (ruleId) => ruleId.replace("dotnet-culture/", "");
const linted = CASES.filter(({ rule }) => rule !== "types");

let project;
let messages;
beforeAll(() => {
  project = projectOf({ "cases.ts": moduleOf(), "porting.ts": examplesOf(PAGE) }, { lib: ["ES2023"], types: [] });
  messages = project.lint("cases.ts", withEveryRule(culture));
}, 120_000);

test.each(linted)("$rule: $code", (row) => {
  expect(outcomeOf(row, messages, recommended.rules)).toEqual(expectedOf(row));
});

test("every message has a case, and all its blanks are filled", () => {
  const suggested = messages.flatMap(({ ruleId, suggestions = [] }) =>
    suggestions.map((each) => ({ ...each, ruleId })),
  );
  const seen = new Set([...messages, ...suggested].map(({ ruleId, messageId }) => `${nameOf(ruleId)} ${messageId}`));
  const declared = Object.entries(culture.rules).flatMap(([name, { meta }]) =>
    Object.keys(meta.messages).map((id) => `${name} ${id}`),
  );
  expect(declared.filter((message) => !seen.has(message))).toEqual([]);
  expect(messages.filter(({ message }) => /\{\{\w+\}\}|Write undefined| a undefined/.test(message))).toEqual([]);
});

test("the types refuse the wrong lines, and take the others", () => {
  const faulty = project.faultyLines("cases.ts");
  const rows = CASES.filter(({ rule }) => rule === "types");
  expect(rows.filter(({ line, report }) => faulty.includes(line) !== Boolean(report))).toEqual([]);
});

describe("the library is the judge", () => {
  async function throwingLines(name, source) {
    const file = resolve(".cache/eslint", name);
    mkdirSync(resolve(".cache/eslint"), { recursive: true });
    writeFileSync(file, source);
    const { lines } = await import(file);
    return CASES.filter((_, index) => {
      try {
        lines[index]();
        return false;
      } catch {
        return true;
      }
    });
  }

  test("a line throws if a report says so, and a line with no report does not", async () => {
    const throwing = await throwingLines("cases.ts", moduleOf());
    const saysSo = ({ line }) =>
      messages.some((each) => each.line === line && /^(This throws|No text)/.test(each.message));
    expect(linted.filter((row) => saysSo(row) && !throwing.includes(row))).toEqual([]);
    expect(throwing.filter(({ report }) => !report)).toEqual([]);
  });

  test("every fixed line runs", async () => {
    const source = moduleOf(({ fixed, suggested }) => fixed ?? suggested ?? "");
    expect(await throwingLines("fixed.ts", source)).toEqual([]);
  });
});

describe("the porting page", () => {
  const lines = PAGE.split("\n");
  const start = lines.indexOf("## What compiles and silently differs");
  const end = lines.findIndex((line, index) => index > start && line.startsWith("## "));
  const starts = lines.flatMap((line, index) => (index > start && index < end && line.startsWith("**") ? [index] : []));
  const traps = starts.map((first, index) => {
    const last = starts[index + 1] ?? end;
    const text = lines.slice(first, last).join("\n");
    const [, named = ""] = /Caught\s+by\s+([^.]+)\./.exec(text) ?? [];
    const rules = [...named.matchAll(/`(.+?)`/g)].map(([, name]) => name);
    return { title: /\*\*(.+?)\*\*/s.exec(text)[1], first, last, rules };
  });

  let reports;
  beforeAll(() => {
    reports = project.lint("porting.ts", ported);
  });

  test.each(traps)("names the rules that catch: $title", ({ first, last, rules }) => {
    const own = reports.filter(({ line }) => line > first && line <= last);
    expect(rules).not.toEqual([]);
    expect(new Set(own.map(({ ruleId }) => nameOf(ruleId)))).toEqual(new Set(rules));
  });

  test("marks exactly the lines that are reported", () => {
    const marked = lines.flatMap((line, index) => (line.startsWith("/* wrong */") ? [index + 1] : []));
    expect([...new Set(reports.map(({ line }) => line))]).toEqual(marked);
  });

  test("has a trap for every rule of the config for ports", () => {
    expect(new Set(traps.flatMap(({ rules }) => rules))).toEqual(new Set(Object.keys(ported.rules).map(nameOf)));
  });

  test("has examples that compile, but for the wrong lines", () => {
    const faulty = project.faultyLines("porting.ts").map((line) => lines[line - 1]);
    expect(faulty.filter((line) => !line.startsWith("/* wrong */"))).toEqual([]);
  });
});

test("the manual lists every rule, with its config", () => {
  const rows = [...readFileSync("docs/eslint.md", "utf8").matchAll(/^\| `([\w-]+)` \| `?(\w+)`? \|/gm)];
  const configOf = (name) =>
    ["recommended", "ported"].find((key) => `dotnet-culture/${name}` in culture.configs[key].rules);
  const expected = Object.keys(culture.rules).map((name) => [name, configOf(name) ?? "none"]);
  expect(Object.fromEntries(rows.map(([, name, config]) => [name, config]))).toEqual(Object.fromEntries(expected));
});

test("a file with no types is refused if it uses the library, and passed over if not", () => {
  const lint = (code) => new Linter().verify(code, [recommended], "script.js");
  expect(lint('import culture from "dotnet-culture/eslint"; ["dotnet-culture/valid-format"];')).toEqual([]);
  expect(() => lint('import { format } from "dotnet-culture";')).toThrow(/projectService/);
});
