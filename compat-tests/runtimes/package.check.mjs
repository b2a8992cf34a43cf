import assert from "node:assert/strict";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { folderWith, linkPolyfills, MODULES, packed, projectWith, ROOT, run } from "./support/tools.mjs";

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

test("the tarball works through import, require and both at once, on this Node and on Node 18", () => {
  const folder = projectWith(PROGRAMS);
  checkPrograms(folder);
  checkPrograms(folder, join(MODULES, "node18/bin/node"));
});

test("every entry point loads both ways, and the command runs", () => {
  const entries = "polyfills node fable sffjs ldml money display cultures/all".split(" ");
  const program = `
    import { createRequire } from "node:module";
    const require = createRequire(import.meta.url);
    for (const entry of ${JSON.stringify(entries)}) {
      const [imported, required] = [await import("dotnet-culture/" + entry), require("dotnet-culture/" + entry)];
      console.log(Object.keys(imported).length > 0 && Object.keys(imported).every((name) => name in required));
    }
    console.log(require("dotnet-culture/sffjs")("{0:N1}", 2));`;
  const folder = projectWith({ "main.js": program });
  assert.equal(run(process.execPath, ["main.js"], folder), `${"true\n".repeat(entries.length)}2.0`);
  const command = join(folder, "node_modules/.bin/dotnet-culture");
  assert.equal(run(command, ["{0:C3}", "-120.5", "--culture", "nl-NL", "--pinned"]), "€ -120,500");
  assert.throws(() => run(command, ["{0"]), /FormatException[^\n]*\n$/);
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

test("the package is at most 1.5 MB packed, and a culture at most 1 KB gzipped", (context) => {
  const folder = join(ROOT, "dist/cultures");
  const sizes = readdirSync(folder)
    .filter((file) => /^(?!all\.).*\.js$/.test(file))
    .map((file) => gzipSync(readFileSync(join(folder, file))).length);
  context.diagnostic(
    `${packed().size} bytes packed; the largest of ${sizes.length} cultures has ${Math.max(...sizes)} bytes`,
  );
  assert.ok(packed().size <= 1.5e6 && sizes.length > 800 && Math.max(...sizes) <= 1024);
});

test("in Node, loadPolyfills fails with the install command, can be repeated, and can run twice at once", () => {
  const program = `
    import { execFileSync } from "node:child_process";
    delete globalThis.Intl;
    const { formatDate, formatNumber } = await import("dotnet-culture");
    const { loadPolyfills } = await import("dotnet-culture/polyfills");
    const show = () => console.log(formatNumber(1234.5, "N1", "de-CH"), formatDate(new Date(0), "MMMM", "fr"));
    show();
    await loadPolyfills(["de-CH"]).catch((error) => console.log(/npm install/.test(error.message)));
    execFileSync("cp", ["-a", process.argv[2] + "/.", "node_modules/@formatjs"]);
    await Promise.all([loadPolyfills(["de-CH"]), loadPolyfills(["fr", "xx-YY"], { timeZones: true })]);
    show();
    console.log(formatDate(new Date(0), "HH zzz", "fr", "Asia/Tokyo"));`;
  const packages = folderWith({ "node_modules/@formatjs/.keep": "" });
  linkPolyfills(packages);
  const output = run(
    process.execPath,
    ["main.js", join(packages, "node_modules/@formatjs")],
    projectWith({ "main.js": program }),
  );
  assert.match(output, /^1,234.5 January\ntrue\n1['’]234.5 janvier\n09 \+09:00$/);
});
