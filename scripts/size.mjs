// Bundles imports from the packed package, minifies and gzips them, and fails past a limit.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { BUNDLES, bundle, PACKED_LIMIT } from "./bundles.mjs";

/** Texts that show a class, a parser or the LCID table in a bundle of plain functions. */
const FUNCTIONS =
  "{ format, formatNamed, formatDate, formatNumber, registerCulture, cultureData, toNumberFormatOptions }";
const HEAVY = ["GetCultureInfo", "AddDays", "TryParse", "zh-SG_phoneb"];

const folder = mkdtempSync(join(tmpdir(), "dotnet-culture-"));
const installed = join(folder, "node_modules/dotnet-culture");
mkdirSync(installed, { recursive: true });
const tarball = execFileSync("npm", ["pack", "--silent", "--ignore-scripts", "--pack-destination", folder], {
  encoding: "utf8",
});
const packed = join(folder, tarball.trim().split("\n").pop());
execFileSync("tar", ["-xzf", packed, "-C", installed, "--strip-components=1"]);

function report(label, bytes, limit) {
  const size = bytes / 1024;
  console.log(`${label.padEnd(32)} ${size.toFixed(2).padStart(7)} KB, ${size > limit ? "OVER" : "within"} ${limit}`);
  if (size > limit) process.exitCode = 1;
}

for (const { imports, from, limit } of BUNDLES)
  report(imports, gzipSync(bundle(imports, folder, { from })).length, limit);
report("The packed package", statSync(packed).size, PACKED_LIMIT);

const [plain, whole] = [bundle(FUNCTIONS, folder), bundle("*", folder)];
const strays = HEAVY.filter((text) => plain.includes(text) || !whole.includes(text));
if (strays.length) {
  console.log(`Expected only the classes to bring these along: ${strays.join(", ")}`);
  process.exitCode = 1;
}
// Only culture data can name an optional calendar, such as the Korean one, so formatting alone needs none.
if (bundle("{ format, formatDate }", folder).includes("dangi") || !whole.includes("dangi")) {
  console.log("Expected formatting alone to bring no optional calendar along.");
  process.exitCode = 1;
}
rmSync(folder, { recursive: true });
