// Rewrites data/cultures.json and every table under src/ from .NET and from the CLDR and ISO packages.
import { execFileSync } from "node:child_process";
import { exportCultures } from "../compat-tests/harness/cultures.mjs";
import { startOracle } from "../compat-tests/harness/oracle.mjs";
import { writePinnedCultures } from "./pinned-cultures.mjs";
import { writeCultureTables } from "./tables/cultures.mjs";
import { writeFormattingTables } from "./tables/formatting.mjs";
import { writeMoneyTables } from "./tables/money.mjs";

const oracle = startOracle();
const [versions] = await oracle.values([{ op: "versions" }]);
const source = `recorded from .NET ${versions.dotnet} (MIT) on ICU ${versions.icu} (Unicode-3.0)`;
const cultures = await exportCultures(oracle);
writePinnedCultures(cultures, versions);
await writeFormattingTables(oracle, source, cultures);
await writeCultureTables(oracle, source);
await writeMoneyTables(oracle, source, cultures);
oracle.close();
execFileSync("npx", ["biome", "format", "--write", "src"], { stdio: "inherit" });
