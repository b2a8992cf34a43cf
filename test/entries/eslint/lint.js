// Lints texts that are in no file, all in one TypeScript program.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import typescript from "typescript";
import { ENTRY_POINTS, specifierOf } from "../../../scripts/entry-points.mjs";

/** `texts` has the source of each file by its name. The package's names lead to its source. */
export function projectOf(texts, overrides = {}) {
  const files = new Map(Object.entries(texts).map(([name, text]) => [resolve(name), text]));
  const paths = Object.fromEntries(
    Object.entries(ENTRY_POINTS).map(([name, file]) => [specifierOf(name), [resolve(file)]]),
  );
  const { compilerOptions } = JSON.parse(readFileSync("tsconfig.json", "utf8"));
  const settings = {
    ...compilerOptions,
    paths,
    allowJs: true,
    noUnusedLocals: false,
    noUnusedParameters: false,
    ...overrides,
  };
  const { options } = typescript.convertCompilerOptionsFromJson(settings, ".");
  const host = typescript.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => files.get(name) ?? readFile(name);
  host.jsDocParsingMode = typescript.JSDocParsingMode.ParseForTypeInfo;
  const program = typescript.createProgram([...files.keys()], options, host);
  const languageOptions = { parser, parserOptions: { programs: [program] } };
  return {
    lint: (name, config) =>
      new Linter().verify(texts[name], [{ files: ["**/*.{ts,js,mjs}"], languageOptions }, config], resolve(name)),
    /** The numbers of the lines that do not compile. */
    faultyLines(name) {
      const file = program.getSourceFile(resolve(name));
      return program
        .getSemanticDiagnostics(file)
        .map(({ start }) => file.getLineAndCharacterOfPosition(start).line + 1);
    },
  };
}

export function withEveryRule(plugin) {
  const rules = Object.keys(plugin.rules).map((name) => [`dotnet-culture/${name}`, "error"]);
  return { ...plugin.configs.recommended, rules: Object.fromEntries(rules) };
}

/** The examples of a page as one module, in which each line has the number that it has in the page. */
export function examplesOf(page) {
  let isCode = false;
  const lines = page.split("\n").map((line) => {
    if (!line.startsWith("```")) return isCode ? line : "";
    isCode = line === "```js" || line === "```ts";
    return "";
  });
  return lines.join("\n");
}
