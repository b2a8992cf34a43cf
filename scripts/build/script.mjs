import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildSync, transform } from "esbuild";
import typescript from "typescript";

export const root = new URL("../../", import.meta.url);
export const BANNER = "/*! dotnet-culture, MIT. Data from .NET (MIT) and CLDR (Unicode-3.0). */";

export function write(path, text) {
  const file = new URL(`dist/${path}`, root);
  mkdirSync(new URL(".", file), { recursive: true });
  writeFileSync(file, text);
}

export const unicodeEscape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;

const toES5 = (code) =>
  typescript.transpileModule(code, { compilerOptions: { target: "ES5", module: "None", newLine: "lf" } }).outputText;

/** One ES5 script that sets a global, or `module.exports` where there is one. */
export async function buildScript(entry, globalName) {
  const absWorkingDir = fileURLToPath(root);
  const options = {
    absWorkingDir,
    entryPoints: [entry],
    bundle: true,
    format: "iife",
    globalName: "library",
    target: "es2022",
    write: false,
  };
  const [bundle] = buildSync(options).outputFiles;
  const shims = readFileSync(new URL("polyfills/es5-shims.js", root), "utf8");
  const body = toES5(`${shims}\n${bundle.text}`);
  const code = `(function (host) {
    ${body}
    host.${globalName} = library;
    if (typeof module === "object" && module && module.exports) module.exports = library;
  })(typeof globalThis === "object" ? globalThis : typeof self === "object" ? self : typeof global === "object" ? global : this);`;
  return asAscii((await transform(code, { target: "es5", minify: true, banner: BANNER })).code);
}

/** One classic script that sets a global, for browsers that have ES2022's library. */
export function buildModernScript(entry, globalName) {
  const [bundle] = buildSync({
    absWorkingDir: fileURLToPath(root),
    entryPoints: [entry],
    bundle: true,
    format: "iife",
    globalName,
    target: "es2020",
    minify: true,
    banner: { js: BANNER },
    write: false,
  }).outputFiles;
  return asAscii(bundle.text);
}

/** A page may read a script in any encoding. esbuild escapes the characters of strings, but not of regular expressions. */
function asAscii(code) {
  return code.replace(/[\u0080-\uffff]/g, unicodeEscape);
}
