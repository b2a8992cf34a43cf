// What tsup leaves to do: the pinned cultures and the ES5 scripts. Needs no .NET.
import { readFileSync } from "node:fs";
import { writeCultureModules } from "./cultures.mjs";
import { buildScript, write } from "./script.mjs";

const built = (path) => readFileSync(new URL(`../../dist/${path}`, import.meta.url), "utf8");

// As with the sffjs package, what `require` gives can be called.
write(
  "sffjs.cjs",
  `${built("sffjs.cjs")}module.exports = Object.assign(exports.default, { default: exports.default });\n`,
);
for (const file of ["react.js", "react.cjs"]) write(file, `"use client";\n${built(file)}`);
writeCultureModules();
write("script/dotnet-culture.js", await buildScript("polyfills/script.ts", "DotnetCulture"));
// The package is made of ES modules, and these files are not.
write("script/package.json", '{ "type": "commonjs" }\n');
