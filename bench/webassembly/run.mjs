// The only other exact option: .NET itself, published for WebAssembly with all cultures, and called from JavaScript.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { Double, format, formatDate, formatNumber } from "../../dist/index.js";
import { doubles, javascriptDates } from "../samples.mjs";
import { compare } from "../timing.mjs";

process.env.TZ = "UTC";
const publishing = ["publish", "-c", "Release", "-o", "bin/published", "-v", "quiet", "--disable-build-servers"];
execFileSync("dotnet", publishing, { cwd: fileURLToPath(new URL(".", import.meta.url)), stdio: "inherit" });

const runtimeFolder = new URL("bin/published/wwwroot/_framework/", import.meta.url);
const sizes = readdirSync(runtimeFolder).map((file) => gzipSync(readFileSync(new URL(file, runtimeFolder))).length);
console.log(`${(sizes.reduce((sum, size) => sum + size) / 1024).toFixed(0)} KB gzipped`);

const { dotnet } = await import(new URL("dotnet.js", runtimeFolder));
const { Calls } = await (await dotnet.create()).getAssemblyExports("Calls");

const CULTURE = "de-DE";
const texts = doubles.values.map((value) => formatNumber(value, "N2", CULTURE));
const ROWS = {
  "`N2` on a double": [
    doubles.values,
    (value) => formatNumber(value, "N2", CULTURE),
    (value) => Calls.FormatNumber(value, "N2", CULTURE),
  ],
  "`D` on a Date": [
    javascriptDates.values,
    (value) => formatDate(value, "D", CULTURE),
    (value) => Calls.FormatDate(value, "D", CULTURE),
  ],
  "`Total: {0:N2}`": [
    doubles.values,
    (value) => format({ culture: CULTURE }, "Total: {0:N2}", value),
    (value) => Calls.Format(CULTURE, "Total: {0:N2}", value),
  ],
  "Double.Parse": [texts, (text) => Double.Parse(text, CULTURE), (text) => Calls.ParseNumber(text, CULTURE)],
};

for (const [name, [values, ours, webAssembly]] of Object.entries(ROWS)) {
  if (values.some((value) => ours(value) !== webAssembly(value))) throw new Error(`${name}: the results differ.`);
  const times = await compare(values, { ours, webAssembly });
  const ratio = (times.webAssembly / times.ours).toFixed(1);
  console.log(`${name}: ours ${times.ours.toFixed(0)} ns, WebAssembly ${times.webAssembly.toFixed(0)} ns (${ratio}×)`);
}
