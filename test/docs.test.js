// Runs every example of the manual. A line's `// => value` or `// throws Name` becomes an assertion, and a `$` line
// of a console block is run, with the lines below it for its output.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { readPinnedCultures } from "../scripts/pinned-cultures.mjs";
import { forgetSharedState } from "./helpers.js";

const PAGES = [
  "README.md",
  ...readdirSync("docs")
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`),
];
const { cultures } = readPinnedCultures();
const blocksOf = (text, ...languages) =>
  [...text.matchAll(/^```(.*)\n([\s\S]*?)^```/gm)]
    .filter(([, info]) => languages.includes(info))
    .map(([, , code]) => code);

function asModule(blocks) {
  const lines = blocks.join("\n").replace(/;\n *\/\/ (=>|throws)/g, "; // $1");
  const code = lines
    .replace(/^( *)(.+); +\/\/ => (.+)$/gm, "$1expect($2).toEqual($3);")
    .replace(
      /^( *)(.+); +\/\/ throws (\w+).*$/gm,
      '$1expect(() => $2).toThrow(expect.objectContaining({ name: "$3" }));',
    )
    .replace(
      /import (\w+) from "dotnet-culture\/cultures\/(.+)";/g,
      (_, variable, name) =>
        `const ${variable} = ${JSON.stringify(name === "all" ? cultures : cultures.find(({ Name }) => Name === name))};`,
    );
  expect(code).not.toMatch(/\/\/ (=>|throws)/);
  return `import { expect } from "vitest";\n${code}`;
}

beforeEach(() => {
  vi.resetModules();
  forgetSharedState();
});

describe.each(PAGES)("%s", (page) => {
  const text = readFileSync(page, "utf8");
  const [scripts, sessions] = [blocksOf(text, "js", "ts"), blocksOf(text, "console")];

  test("has no dead link, and no output in a block that is not run", () => {
    const links = [...text.matchAll(/\]\((?!http)([^)#]+)/g)].map(([, path]) => join(dirname(page), path));
    expect(links.filter((path) => !existsSync(path))).toEqual([]);
    expect(blocksOf(text, "js sketch").join("")).not.toMatch(/\/\/ (=>|throws)/);
  });

  if (scripts.length) {
    test("gives the results that it shows", async () => {
      const extension = blocksOf(text, "ts").length ? "ts" : "js";
      const file = resolve(".cache/docs", `${page.replace(/\W/g, "-")}.${extension}`);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, asModule(scripts));
      await import(file);
    });
  }

  if (sessions.length) {
    test("prints what it shows", async () => {
      const { run } = await import("../src/entries/cli/run.ts");
      for (const exchange of sessions
        .join("")
        .split(/^\$ dotnet-culture /m)
        .slice(1)) {
        const [command, ...output] = exchange.trimEnd().split("\n");
        const words = command.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));
        expect((await run(words, { loadPinned: async () => cultures })).report).toBe(output.join("\n"));
      }
    });
  }
});
