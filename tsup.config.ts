import { defineConfig, type Options } from "tsup";
import { shortening } from "./scripts/build/internal-names.mjs";

const FOLDERS = ["node", "fable", "sffjs", "ldml", "react", "money", "display"];

const common: Options = {
  target: "es2022",
  removeNodeProtocol: false,
  esbuildOptions: (options) => void Object.assign(options, shortening),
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
  },
  { ...common, entry: { cli: "src/cli/index.ts" }, format: "esm" },
]);
