// What tsup leaves to do: the pinned cultures, and the files for pages with no bundler. Needs no .NET.
import { writeCultureModules } from "./cultures.mjs";
import { writeBrowserModules } from "./modules.mjs";
import { buildModernScript, buildScript, write } from "./script.mjs";

writeCultureModules();
await writeBrowserModules();
write("script/dotnet-culture.js", await buildScript("polyfills/script.ts", "DotnetCulture"));
write("script/dotnet-culture-aspnet.js", buildModernScript("src/entries/aspnet/script.ts", "DotnetCulture"));
// The package is made of ES modules, and these files are not.
write("script/package.json", '{ "type": "commonjs" }\n');
