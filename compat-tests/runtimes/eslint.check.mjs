// The ESLint plugin: from the tarball, against the library on generated formats, and over our own code.
import assert from "node:assert/strict";
import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import culture from "../../dist/eslint.js";
import * as library from "../../dist/index.js";
import { CASES, expectedOf, moduleOf, outcomeOf } from "../../test/entries/eslint/cases.js";
import { examplesOf, projectOf } from "../../test/entries/eslint/lint.js";
import { readFormattable } from "../harness/case-values.mjs";
import { createRandom } from "../harness/random.mjs";
import { formatTemplates } from "../suites/templates.mjs";
import { projectWith, ROOT, run } from "./support/tools.mjs";

process.chdir(ROOT);
const { recommended } = culture.configs;

const SETUP = /```js sketch\n([\s\S]*?)```/.exec(readFileSync("docs/eslint.md", "utf8"))[1];
const TSCONFIG = {
  compilerOptions: { strict: true, allowJs: true, target: "esnext", module: "nodenext", noEmit: true },
};

/** An empty project with the tarball, and with the tools that the manual says to install. */
function userProject(files) {
  const folder = projectWith({ "tsconfig.json": JSON.stringify(TSCONFIG), ...files });
  for (const name of ["eslint", "typescript", "@typescript-eslint", "temporal-polyfill"]) {
    symlinkSync(join(ROOT, "node_modules", name), join(folder, "node_modules", name));
  }
  return folder;
}

/** The messages of each file, by its name. ESLint's exit status is 1 when it has any. */
function eslint(folder) {
  const command = `node node_modules/eslint/bin/eslint.js --format json . ; test $? -lt 2`;
  const results = JSON.parse(run("sh", ["-c", command], folder));
  return Object.fromEntries(results.map(({ filePath, messages }) => [filePath.split("/").pop(), messages]));
}

test("with the manual's config, every case has its report and its fix", () => {
  const everyRule = SETUP.replace("culture.configs.recommended", "culture.configs.ported");
  const messages = eslint(userProject({ "eslint.config.mjs": everyRule, "cases.ts": moduleOf() }));
  assert.deepEqual(messages["eslint.config.mjs"], []);
  for (const row of CASES.filter(({ rule }) => rule !== "types")) {
    assert.deepEqual(outcomeOf(row, messages["cases.ts"], recommended.rules), expectedOf(row), row.code);
  }
});

test("through require, it checks CommonJS, JavaScript and React's bound functions", () => {
  const config = `
    const culture = require("dotnet-culture/eslint");
    const languageOptions = { parser: require("@typescript-eslint/parser"), parserOptions: { projectService: true } };
    module.exports = [{ files: ["src/*.{ts,cts,cjs}"], languageOptions }, { files: ["src/*.cts"], plugins: { "dotnet-culture": culture } }, culture.configs.recommended];`;
  const messages = eslint(
    userProject({
      "eslint.config.cjs": config,
      "src/typed.cts": 'import ours = require("dotnet-culture"); ours.format("{1}", 1);',
      "src/plain.cjs": 'const { Decimal } = require("dotnet-culture"); Decimal(1) === 1; Decimal(1) * 2;',
      "src/page.ts": `
        import { useCulture, useFormat } from "dotnet-culture/react";
        const { format, formatDate } = useFormat();
        format("{0:Q2}", 1) + formatDate(new Date(), "YYYY") + useCulture().formatNumber(1, "N2");`,
    }),
  );
  const idsOf = (name) => messages[name].map(({ messageId }) => messageId);
  assert.deepEqual(["typed.cts", "plain.cjs", "page.ts"].map(idsOf), [
    ["tooFew"],
    ["operator", "arithmetic"],
    ["refused", "slip"],
  ]);
});

test("the published types suit ESLint's config, and refuse a URL and a wrong enum", () => {
  const program = `
    import { defineConfig } from "eslint/config";
    import culture from "dotnet-culture/eslint";
    import { DateTime, formatDate, NumberStyles } from "dotnet-culture";
    export default defineConfig(culture.configs.recommended, { plugins: { "dotnet-culture": culture } });
    // @ts-expect-error
    formatDate(new URL("https://example.com"));
    // @ts-expect-error
    DateTime.Parse("", "", NumberStyles.AllowThousands);`;
  const folder = userProject({ "config.ts": program });
  assert.equal(run(process.execPath, ["node_modules/typescript/bin/tsc", "--skipLibCheck"], folder), "");
});

test("valid-format reports a generated template exactly when the library throws for it", (context) => {
  const random = createRandom(1, "eslint");
  // Whether a cast to a whole-number type takes a format does not depend on its value.
  const written = ({ type, value, bare }) => {
    if (bare) return bare === "bigint" ? `${value}n` : `(${value})`;
    if (["Null", "String", "Boolean"].includes(type)) return JSON.stringify(readFormattable(library, { type, value }));
    if (type === "Date") return "new Date()";
    return /Date|Time/.test(type) ? `ours.${type}.MinValue` : `ours.${type}(1)`;
  };
  const cases = random.list(3000, () => formatTemplates(random));
  const lines = cases.map(
    ({ format, args }) => `ours.format(${JSON.stringify(format)}, ${args.map(written).join(", ")});`,
  );
  const source = `import * as ours from "dotnet-culture";\n${lines.join("\n").replace(/[\u2028\u2029]/g, " ")}`;
  const messages = projectOf({ "generated.ts": source }).lint("generated.ts", recommended);
  const reported = new Set(
    messages.filter(({ ruleId }) => ruleId.endsWith("valid-format")).map(({ line }) => line - 2),
  );
  const throws = ({ format, args }) => {
    try {
      library.format({ culture: "" }, format, ...args.map((value) => readFormattable(library, value)));
      return false;
    } catch {
      return true;
    }
  };
  context.diagnostic(`${reported.size} of ${cases.length} templates are reported`);
  assert.ok(reported.size > 300 && reported.size < 2000);
  assert.deepEqual(
    lines.filter((_, index) => reported.has(index) !== throws(cases[index])),
    [],
  );
});

test("our source, examples and manual get no report, but for lines that are shown as wrong", (context) => {
  const filesIn = (folder) =>
    readdirSync(folder, { recursive: true })
      .filter((name) => /(?<!\.d)\.ts$|\.m?js$/.test(name) && !/node_modules|dist|bin\/|obj\/|with-statics/.test(name))
      .map((name) => join(folder, name));
  const code = ["src", "polyfills", "playground", "examples"].flatMap(filesIn);
  const pages = ["README.md", ...readdirSync("docs").map((name) => `docs/${name}`)].filter((name) =>
    name.endsWith(".md"),
  );
  const texts = Object.fromEntries([
    ...code.map((name) => [name, readFileSync(name, "utf8")]),
    ...pages.map((name) => [`${name}.ts`, `${examplesOf(readFileSync(name, "utf8"))}\nexport {};`]),
  ]);
  const project = projectOf(texts);
  const reports = Object.entries(texts).flatMap(([name, text]) => {
    const lines = text.split("\n");
    return project
      .lint(name, recommended)
      .map(({ line, message }) => `${name}:${line} ${lines[line - 1].trim()} ${message}`);
  });
  const isShownWrong = (report) => /\/\* wrong \*\/|\/\/ throws /.test(report);
  context.diagnostic(`${code.length} files and ${pages.length} pages; ${reports.length} reports of wrong examples`);
  assert.deepEqual(
    reports.filter((report) => !isShownWrong(report)),
    [],
  );
  assert.ok(reports.length > 10);
});
