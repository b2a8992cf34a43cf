// `dist/browser`: the entry points as minified ES modules that a page can import as they are.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { ENTRY_POINTS } from "../entry-points.mjs";
import { BANNER, root, write } from "./script.mjs";

/** These run in Node, or import packages that the page must supply: React, and the polyfills. */
const NOT_FOR_A_PAGE = ["node", "eslint", "react", "polyfills"];
const BROWSER_ENTRIES = Object.keys(ENTRY_POINTS).filter((name) => !NOT_FOR_A_PAGE.includes(name));

const XML_PARSER = "@rgrove/parse-xml";

/** The files that an output imports, directly or not. */
function importsOf(path, outputs) {
  return outputs[path].imports.flatMap((imported) => [imported.path, ...importsOf(imported.path, outputs)]);
}

/** A shared chunk is named for the entry points that use it, in place of its hash. */
function stableName(path, outputs) {
  if (outputs[path].entryPoint) return basename(path);
  const users = BROWSER_ENTRIES.filter((name) => importsOf(`dist/browser/${name}.js`, outputs).includes(path));
  return users.includes("index") ? "shared-core.js" : `shared-${users.sort().join("-")}.js`;
}

function noticesOf({ inputs }) {
  if (!Object.keys(inputs).some((input) => input.includes(XML_PARSER))) return BANNER;
  const licence = readFileSync(new URL(`node_modules/${XML_PARSER}/LICENSE`, root), "utf8");
  return `${BANNER}\n/*! ${XML_PARSER}\n${licence}*/`;
}

/** It starts from tsup's modules, in which the core is one chunk already. */
export async function writeBrowserModules() {
  const { outputFiles, metafile } = await build({
    absWorkingDir: fileURLToPath(root),
    entryPoints: BROWSER_ENTRIES.map((name) => `dist/${name}.js`),
    outdir: "dist/browser",
    bundle: true,
    splitting: true,
    format: "esm",
    target: "es2022",
    minify: true,
    metafile: true,
    write: false,
  });
  const { outputs } = metafile;
  const names = new Map(Object.keys(outputs).map((path) => [basename(path), stableName(path, outputs)]));
  if (new Set(names.values()).size < names.size) throw new Error(`Two modules have one name: ${[...names.values()]}`);
  for (const { path, text } of outputFiles) {
    const code = text.replace(/chunk-\w+\.js/g, (chunk) => names.get(chunk));
    write(`browser/${names.get(basename(path))}`, `${noticesOf(outputs[`dist/browser/${basename(path)}`])}\n${code}`);
  }
}
