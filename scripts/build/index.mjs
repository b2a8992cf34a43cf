// What tsup leaves to do: the pinned cultures and the ES5 scripts. Needs no .NET.
import { writeCultureModules } from "./cultures.mjs";
import { finishModules } from "./finish.mjs";
import { shortening } from "./internal-names.mjs";
import { buildScript, write } from "./script.mjs";

await finishModules();
writeCultureModules();
write("script/dotnet-culture.js", await buildScript("polyfills/script.ts", "DotnetCulture", shortening));
// The package is made of ES modules, and these files are not.
write("script/package.json", '{ "type": "commonjs" }\n');
