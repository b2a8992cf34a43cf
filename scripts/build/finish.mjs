// Last touches to what tsup wrote.
import { readdirSync, readFileSync } from "node:fs";
import { minify } from "terser";
import { arranged } from "./declarations.mjs";
import { write } from "./script.mjs";

const dist = new URL("../../dist/", import.meta.url);

const ADDITIONS = {
  // As with the sffjs package, what `require` gives can be called.
  "sffjs.cjs": (code) => `${code}\nmodule.exports = Object.assign(exports.default, { default: exports.default });`,
  "react.js": (code) => `"use client";\n${code}`,
  "react.cjs": (code) => `"use client";\n${code}`,
};

/** tsup names a class that mentions itself "_CultureInfo", which a debugger would show. */
function withPlainClassNames(code) {
  const names = Array.from(code.matchAll(/(\w+) = class _\1\b/g), ([, name]) => name);
  return names.reduce(
    (text, name) => text.replace(`class _${name} `, "class ").replace(new RegExp(`\\b_${name}\\b`, "g"), name),
    code,
  );
}

/** Folds constants and shortens statements, which not every user's minifier does. Functions and names stay. */
async function simplified(code) {
  const compress = { passes: 3, inline: 0, reduce_funcs: false, keep_classnames: true, join_vars: false };
  const format = { beautify: true, indent_level: 2, preserve_annotations: true, comments: /webpackIgnore|vite-ignore/ };
  return (await minify(code, { module: true, ecma: 2022, compress, mangle: false, format })).code;
}

export async function finishModules() {
  for (const file of readdirSync(dist).filter((name) => /^(?!cli).*\.c?js$/.test(name))) {
    // No chunk has an effect, and bundlers warn of an import that is only there for one.
    const written = readFileSync(new URL(file, dist), "utf8").replace(/^(import |require\()'\.\/chunk.*\n/gm, "");
    const code = withPlainClassNames(written);
    const finished = /^chunk.*\.js$/.test(file) ? arranged(await simplified(code)) : code;
    write(file, `${ADDITIONS[file]?.(finished) ?? finished}\n`);
  }
}
