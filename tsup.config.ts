import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { defineConfig, type Options } from "tsup";
import { ENTRY_POINTS } from "./scripts/entry-points.mjs";

const ENTRIES = {
  ...ENTRY_POINTS,
  "polyfills-bundled": "polyfills/bundled.ts",
  "system-node": "src/entries/system/node.ts",
  // As an entry of its own, parseResx is a module that a bundler can drop along with the XML library.
  "parse-resx": "src/shared/resx/parse-resx.ts",
};

/** Two lines that belong to one entry point each, where tsup's `banner` and `footer` would reach them all. */
async function addEntryLines(): Promise<void> {
  // Server components need the directive. It shares the first line, which keeps the source map true.
  for (const file of ["dist/react.js", "dist/react.cjs"]) writeFileSync(file, `"use client";${readFileSync(file)}`);
  // What `require` gives is the default export itself: sffjs can be called, and ESLint compares plugins by identity.
  for (const file of ["dist/sffjs.cjs", "dist/eslint.cjs"]) {
    appendFileSync(file, "\nmodule.exports = Object.assign(exports.default, { default: exports.default });\n");
  }
}

/**
 * Makes every entry point reach all of the core, which then is one chunk and not one for each set of entry points that
 * use a part of it. Dozens of small files make an import slow.
 */
const coreInOneChunk: NonNullable<Options["esbuildPlugins"]>[number] = {
  name: "core-in-one-chunk",
  setup(build) {
    build.onResolve({ filter: /^core$/ }, () => ({ path: resolve(ENTRY_POINTS.index), sideEffects: true }));
    build.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const isEntry = Object.values(ENTRIES).some((entry) => resolve(entry) === path);
      return isEntry ? { contents: `${readFileSync(path)}import "core";`, loader: "ts" } : undefined;
    });
  },
};

const common: Options = {
  target: "es2022",
  removeNodeProtocol: false,
  sourcemap: true,
  // The package has the source once, for the maps of all three builds.
  esbuildOptions(options) {
    options.sourcesContent = false;
  },
};

export default defineConfig([
  {
    ...common,
    entry: ENTRIES,
    format: ["esm", "cjs"],
    dts: { entry: ENTRY_POINTS },
    splitting: true,
    // With this, Rollup writes the CommonJS chunks, and leaves `?.` and `import()` as they are. No chunk has an
    // effect, so it also drops the imports that are only there for one, which bundlers warn of.
    treeshake: { moduleSideEffects: false },
    // Puts constants in place: bundling turns them into variables, which an engine must read on every call.
    minifySyntax: true,
    esbuildPlugins: [coreInOneChunk],
    onSuccess: addEntryLines,
  },
  {
    ...common,
    entry: { cli: "src/entries/cli/index.ts" },
    format: "esm",
    splitting: false,
  },
]);
