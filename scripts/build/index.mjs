// Builds `dist`: the modules, their types, the pinned cultures, and the files for pages with no bundler. Needs no .NET.
import { execFile } from "node:child_process";
import { rmSync } from "node:fs";
import { promisify } from "node:util";
import { build } from "tsup";
import { writeCultureModules } from "./cultures.mjs";
import { writeBrowserModules } from "./modules.mjs";
import { buildModernScript, buildScript, write } from "./script.mjs";

rmSync("dist", { recursive: true, force: true });
// The types take about as long as all the rest, so they are made beside it.
const types = promisify(execFile)(process.execPath, ["scripts/build/types.mjs"]);

await build({ silent: true });
writeCultureModules();
await writeBrowserModules();
write("script/dotnet-culture.js", await buildScript("polyfills/script.ts", "DotnetCulture"));
write("script/dotnet-culture-aspnet.js", buildModernScript("src/entries/aspnet/script.ts", "DotnetCulture"));
// The package is made of ES modules, and these files are not.
write("script/package.json", '{ "type": "commonjs" }\n');
await types;
