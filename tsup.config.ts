import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { defineConfig, type Options } from "tsup";
import { shortening } from "./scripts/build/internal-names.mjs";

const FOLDERS = ["node", "fable", "sffjs", "ldml", "react", "money", "display"];

const common: Options = {
  target: "es2022",
  removeNodeProtocol: false,
  esbuildOptions: (options) => void Object.assign(options, shortening),
};

/** Makes every entry point reach all of the core, which then is one chunk: quicker to load, and simplified as a whole. */
const wholeCore: NonNullable<Options["esbuildPlugins"]>[number] = {
  name: "whole-core",
  setup(build) {
    build.onResolve({ filter: /^core$/ }, () => ({ path: resolve("src/index.ts"), sideEffects: true }));
    build.onLoad({ filter: /(src[/\\]\w+|polyfills)[/\\]index\.ts$/ }, ({ path }) => ({
      contents: `import "core";\n${readFileSync(path, "utf8")}`,
      loader: "ts",
    }));
  },
};

export default defineConfig([
  {
    ...common,
    entry: {
      index: "src/index.ts",
      polyfills: "polyfills/index.ts",
      ...Object.fromEntries(FOLDERS.map((name) => [name, `src/${name}/index.ts`])),
    },
    format: ["esm", "cjs"],
    dts: true,
    splitting: true,
    // With this, Rollup writes the CommonJS chunks, and leaves `?.` and `import()` as they are.
    treeshake: true,
    minifySyntax: true,
    esbuildPlugins: [wholeCore],
  },
  { ...common, entry: { cli: "src/cli/index.ts" }, format: "esm" },
]);
