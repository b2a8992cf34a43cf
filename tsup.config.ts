import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { defineConfig, type Options } from "tsup";
import { ENTRY_POINTS } from "./scripts/entry-points.mjs";

const ENTRIES = {
  ...ENTRY_POINTS,
  "polyfills-bundled": "polyfills/bundled.ts",
  "system-node": "src/entries/system/node.ts",
  // As an entry of its own, parseResx is a module that a bundler can drop along with the XML library.
  "parse-resx": "src/shared/resx/parse-resx.ts",
};

// These lines belong to one entry point each, where tsup's `banner` and `footer` would reach them all.

/** Server components need the directive. It shares the first line, which keeps the source map true. */
function markAsClient(file: string): void {
  writeFileSync(file, `"use client";${readFileSync(file)}`);
}

/** For `require`: sffjs can then be called, and ESLint compares plugins by identity. */
function exportDefaultItself(file: string): void {
  appendFileSync(file, "\nmodule.exports = Object.assign(exports.default, { default: exports.default });\n");
}

const common: Options = {
  target: "es2022",
  removeNodeProtocol: false,
  sourcemap: true,
  // The package has the source once, for the maps of both builds.
  esbuildOptions(options) {
    options.sourcesContent = false;
  },
  splitting: true,
  // With this, Rollup writes the CommonJS chunks, and leaves `?.` and `import()` as they are. No chunk has an
  // effect, so it also drops the imports that are only there for one, which bundlers warn of.
  treeshake: { moduleSideEffects: false },
  // Puts constants in place: bundling turns them into variables, which an engine must read on every call.
  minifySyntax: true,
};

export default defineConfig([
  {
    ...common,
    entry: { ...ENTRIES, cli: "src/entries/cli/index.ts" },
    format: "esm",
    onSuccess: async () => markAsClient("dist/react.js"),
  },
  {
    ...common,
    entry: ENTRIES,
    format: "cjs",
    async onSuccess() {
      markAsClient("dist/react.cjs");
      for (const file of ["dist/sffjs.cjs", "dist/eslint.cjs"]) exportDefaultItself(file);
    },
  },
]);
