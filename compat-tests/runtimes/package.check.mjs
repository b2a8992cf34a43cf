import assert from "node:assert/strict";
import { cpSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { ENTRY_POINTS, specifierOf } from "../../scripts/entry-points.mjs";
import { folderWith, linkReact, MODULES, NODES, packed, projectWith, ROOT, run } from "./support/tools.mjs";

const JOB =
  'registerCulture(dutch); console.log(format({ locale: "nl-NL" }, "{0:C3} {1:D}", 120.5, new Date(2024, 2, 5)));';
const TEXT = "€ 120,500 dinsdag 5 maart 2024";
const PROGRAMS = {
  "import.js": `import { format, registerCulture } from "dotnet-culture"; import dutch from "dotnet-culture/cultures/nl-NL"; ${JOB}`,
  "require.cjs": `const { format, registerCulture } = require("dotnet-culture"); const dutch = require("dotnet-culture/cultures/nl-NL"); ${JOB}`,
  "both.js": `
    import { createRequire } from "node:module";
    import * as imported from "dotnet-culture";
    import { withCulture } from "dotnet-culture/node";
    const required = createRequire(import.meta.url)("dotnet-culture");
    required.registerCulture({ Name: "qq", NumberFormat: { NumberDecimalSeparator: "!" } });
    required.CultureInfo.CurrentCulture = new imported.CultureInfo("qq");
    const day = new required.DateTime(2024, 3, 5).Add(imported.TimeSpan.FromDays(1));
    console.log(
      imported.format !== required.format,
      imported.format(required.CompositeFormat.Parse("{0} {1:dd}"), required.Decimal("1.50"), day),
      day.Equals(new imported.DateTime(2024, 3, 6)),
      withCulture("de-DE", () => required.formatNumber(1.5)),
    );`,
};

function checkPrograms(folder, node = process.execPath) {
  assert.deepEqual(
    Object.keys(PROGRAMS).map((file) => run(node, [file], folder)),
    [TEXT, TEXT, "true 1!50 06 true 1,5"],
  );
}

/** The lint plugin needs its peers, and has a check of its own. */
const SPECIFIERS = [...Object.keys(ENTRY_POINTS), "cultures/all"].filter((name) => name !== "eslint").map(specifierOf);

for (const [name, node] of Object.entries(NODES)) {
  test(`on ${name}, every entry point loads both ways, the two builds work together, and the command runs`, () => {
    const program = `
      import { createRequire } from "node:module";
      const require = createRequire(import.meta.url);
      for (const entry of ${JSON.stringify(SPECIFIERS)}) {
        const [imported, required] = [await import(entry), require(entry)];
        console.log(Object.keys(imported).length > 0 && Object.keys(imported).every((name) => name in required));
      }
      console.log(require("dotnet-culture/sffjs")("{0:N1}", 2));
      console.log(require("dotnet-culture/node").negotiateCulture("no", ["en", "nb"]).Name);
      console.log(require("dotnet-culture/system").Guid.NewGuid().Version, (await import("dotnet-culture/system")).Guid.NewGuid().Version);`;
    const folder = projectWith({ ...PROGRAMS, "main.js": program });
    linkReact(folder);
    checkPrograms(folder, node);
    assert.equal(run(node, ["main.js"], folder), `${"true\n".repeat(SPECIFIERS.length)}2.0\nnb\n4 4`);
    const command = (...words) => run(node, ["node_modules/.bin/dotnet-culture", ...words], folder);
    assert.equal(command("{0:C3}", "-120.5", "--culture", "nl-NL", "--pinned"), "€ -120,500");
    assert.throws(() => command("{0"), /FormatException[^\n]*\n$/);
  });
}

test("every entry point loads in Jest, with no configuration", () => {
  const program = `
    test.each(${JSON.stringify(SPECIFIERS)})("%s", (entry) => expect(Object.keys(require(entry))).not.toEqual([]));
    test("a date", () => expect(require("dotnet-culture").formatDate(new Date(0), "yyyy", "")).toBe("1970"));`;
  const folder = projectWith({ "package.json": "{}", "load.test.js": program });
  linkReact(folder);
  const { numPassedTests } = JSON.parse(run(process.execPath, [join(MODULES, "jest/bin/jest.js"), "--json"], folder));
  assert.equal(numPassedTests, SPECIFIERS.length + 1);
});

test("classes keep their names in both builds, and an error's stack leads to the source", () => {
  const program = `
    import { createRequire } from "node:module";
    const require = createRequire(import.meta.url);
    for (const entry of ${JSON.stringify(SPECIFIERS)}) {
      for (const [name, value] of [await import(entry), require(entry)].flatMap(Object.entries)) {
        if (/^[A-Z]/.test(name) && typeof value === "function" && /^class/.test(value) && value.name !== name) console.log(value.name);
      }
    }
    try { require("dotnet-culture").format("{0"); } catch (error) { console.log(/src.core.composite.template\\.ts/.test(error.stack)); }`;
  const folder = projectWith({ "main.js": program });
  linkReact(folder);
  assert.equal(run(process.execPath, ["--enable-source-maps", "main.js"], folder), "true");
});

test("a strict TypeScript project compiles against the types, which have no any", () => {
  const program = `
    import { CultureInfo, DateTime, DateTimeKind, Decimal, Double, format, NumberStyles, registerCulture, TimeSpan } from "dotnet-culture";
    import dutch from "dotnet-culture/cultures/nl-NL";
    import { formatMoney, Money } from "dotnet-culture/money";
    registerCulture(dutch);
    const culture: CultureInfo = CultureInfo.GetCultureInfo("nl-NL").Clone();
    culture.NumberFormat.CurrencySymbol = "x";
    CultureInfo.CurrentCulture = "de";
    const date: DateTime = new DateTime(2024, 1, 1, 0, 0, 0, DateTimeKind.Utc).AddDays(1);
    const span: TimeSpan = date.Subtract(DateTime.Parse("2024-01-01", culture));
    const amount: Decimal = Decimal.Parse("1", NumberStyles.Number, culture);
    const value: number | undefined = Double.TryParse("1", "de");
    export const text: string = format(culture, "{0}", span, value) + formatMoney(amount, "EUR", { culture }) + Money.of(1, "EUR").ToString("C");
    // @ts-expect-error A text is no number.
    Double("1");`;
  const folder = projectWith({ "main.ts": program });
  run(
    join(ROOT, "node_modules/.bin/tsc"),
    ["--strict", "--noEmit", "--module", "nodenext", "--target", "es2020", "--lib", "es2020", "main.ts"],
    folder,
  );
  const declarations = readdirSync(join(ROOT, "dist")).filter((file) => file.endsWith(".d.ts"));
  const code = declarations
    .map((file) => readFileSync(join(ROOT, "dist", file), "utf8"))
    .join("")
    .replace(/\/\*[\s\S]*?\*\//g, "");
  assert.doesNotMatch(code, /\bany\b(?!-)/);
  // The bundler of declarations numbers a name that two modules have, and compiler errors would show that.
  assert.deepEqual(code.match(/\w+\$\d/g), null);
});

test("the typed programs of both releases compile against the package", () => {
  const folder = projectWith({});
  cpSync(join(ROOT, "test/release"), folder, { recursive: true });
  symlinkSync(join(ROOT, "node_modules/@types"), join(folder, "node_modules/@types"));
  const options = ["--strict", "--noEmit", "--module", "nodenext", "--target", "es2022", "--skipLibCheck"];
  assert.equal(
    run(join(ROOT, "node_modules/.bin/tsc"), [...options, "0.1.0/program.ts", "0.2.0/program.ts"], folder),
    "",
  );
});

test("the entry point for servers imports only what an edge runtime has", () => {
  const stdin = { contents: 'export * from "dotnet-culture/node";', resolveDir: projectWith({}) };
  const { metafile } = buildSync({
    stdin,
    bundle: true,
    platform: "node",
    format: "esm",
    write: false,
    metafile: true,
  });
  const [{ imports }] = Object.values(metafile.outputs);
  assert.deepEqual([...new Set(imports.map(({ path }) => path))], ["node:async_hooks"]);
});

test("a git URL installs and builds", () => {
  const repository = folderWith({});
  for (const file of run("git", ["ls-files", "--cached", "--others", "--exclude-standard"]).split("\n"))
    cpSync(join(ROOT, file), join(repository, file));
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
  for (const step of [["init"], ["add", "."], ["commit", "-m", "Copy"]]) run("git", [...identity, ...step], repository);
  checkPrograms(projectWith(PROGRAMS, { source: `git+${pathToFileURL(repository)}` }));
});

test("publint and arethetypeswrong find nothing", () => {
  assert.match(run(join(MODULES, ".bin/publint"), ["run", packed().path, "--strict"]), /All good/);
  assert.match(
    run(join(MODULES, ".bin/attw"), [packed().path, "--include-entrypoints", "cultures/de-DE"]),
    /No problems found/,
  );
});

test("a culture is at most 1 KB gzipped", (context) => {
  const folder = join(ROOT, "dist/cultures");
  const sizes = readdirSync(folder)
    .filter((file) => /^(?!all\.).*\.js$/.test(file))
    .map((file) => gzipSync(readFileSync(join(folder, file))).length);
  context.diagnostic(`the largest of ${sizes.length} cultures has ${Math.max(...sizes)} bytes`);
  assert.ok(sizes.length > 800 && Math.max(...sizes) <= 1024);
});
