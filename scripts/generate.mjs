// Rewrites data/cultures.json and every table under src/ from .NET and from the CLDR and ISO packages.
import { execFileSync } from "node:child_process";
import { exportCultures, listCultures } from "../compat-tests/harness/cultures.mjs";
import { startOracle } from "../compat-tests/harness/oracle.mjs";
import { writeCalendarTables } from "./calendar-tables.mjs";
import { writePinnedCultures } from "./pinned-cultures.mjs";
import { writeCultureTables } from "./tables/cultures.mjs";
import { writeCurrencyDigits } from "./tables/currency-digits.mjs";
import { writeEssentials } from "./tables/essentials.mjs";
import { writeInvariantTables } from "./tables/invariant.mjs";
import { surveyIdentifiers } from "./tables/languages.mjs";
import { writeMoneyTables } from "./tables/money.mjs";
import { writeNarrowSpaces } from "./tables/narrow-spaces.mjs";
import { writeRegionTable } from "./tables/regions.mjs";
import { writeZoneTables } from "./tables/zones.mjs";

const oracle = startOracle();
const [versions] = await oracle.values([{ op: "versions" }]);
const source = `recorded from .NET ${versions.dotnet} (MIT) on ICU ${versions.icu} (Unicode-3.0)`;
const cultures = await exportCultures(oracle);
const listed = await listCultures(oracle);
const identifiers = await surveyIdentifiers(oracle, listed);

writePinnedCultures(cultures, versions);
writeNarrowSpaces(listed);
await writeInvariantTables(oracle, source);
await writeEssentials(oracle, source, cultures);
writeCurrencyDigits(source, cultures);
await writeCultureTables(oracle, source, { listed, identifiers, cultures });
await writeRegionTable(oracle, source, { listed, identifiers });
await writeCalendarTables(oracle, source);
await writeMoneyTables(oracle, source, cultures);
writeZoneTables();
oracle.close();
execFileSync("npx", ["biome", "format", "--write", "src"], { stdio: "inherit" });
