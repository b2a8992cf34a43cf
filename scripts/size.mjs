// Bundles imports from the packed package, minifies and gzips them, and fails past a limit.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

/** In KB. Where a budget is not met, `limit` keeps the bundle from growing: docs/performance.md says why. */
const BUNDLES = [
  { imports: "{ formatNumber }", budget: 6 },
  { imports: "{ format }", budget: 12, limit: 13.4 },
  { imports: "{ format, CultureInfo }", budget: 24, limit: 30.6 },
  { imports: "*", budget: 45, limit: 51.8 },
];
/** Texts that show a class, a parser, the LCID table or an optional calendar in a bundle of plain functions. */
const FUNCTIONS =
  "{ format, formatNamed, formatDate, formatNumber, registerCulture, cultureData, toNumberFormatOptions }";
const HEAVY = ["GetCultureInfo", "AddDays", "TryParse", "phoneb", 'TaiwanCalendar"', 'HebrewCalendar"'];

const folder = mkdtempSync(join(tmpdir(), "dotnet-culture-"));
const installed = join(folder, "node_modules/dotnet-culture");
mkdirSync(installed, { recursive: true });
const tarball = execFileSync("npm", ["pack", "--silent", "--ignore-scripts", "--pack-destination", folder], {
  encoding: "utf8",
});
execFileSync("tar", ["-xzf", join(folder, tarball.trim().split("\n").pop()), "-C", installed, "--strip-components=1"]);

function bundle(imports) {
  const stdin = { contents: `export ${imports} from "dotnet-culture";`, resolveDir: folder };
  return buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false }).outputFiles[0].text;
}

for (const { imports, budget, limit = budget } of BUNDLES) {
  const size = gzipSync(bundle(imports)).length / 1024;
  const verdict = size <= budget ? "met" : `NOT MET, ${size <= limit ? "within" : "past"} the limit of ${limit} KB`;
  console.log(`${imports.padEnd(24)} ${size.toFixed(2).padStart(6)} KB   budget ${budget} KB: ${verdict}`);
  if (size > limit) process.exitCode = 1;
}

const [plain, whole] = [bundle(FUNCTIONS), bundle("*")];
const strays = HEAVY.filter((text) => plain.includes(text) || !whole.includes(text));
if (strays.length) {
  console.log(`Expected only the classes to bring these along: ${strays.join(", ")}`);
  process.exitCode = 1;
}
rmSync(folder, { recursive: true });
