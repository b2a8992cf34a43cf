import { defineConfig } from "tsup";
import { shortening } from "./scripts/build/internal-names.mjs";

const FOLDERS = ["node"];

export default defineConfig({
  entry: {
    index: "src/index.ts",
    polyfills: "polyfills/index.ts",
    ...Object.fromEntries(FOLDERS.map((name) => [name, `src/${name}/index.ts`])),
  },
  format: ["esm", "cjs"],
  target: "es2022",
  dts: true,
  splitting: true,
  // With this, Rollup writes the CommonJS chunks, and leaves `?.` and `import()` as they are.
  treeshake: true,
  removeNodeProtocol: false,
  minifySyntax: true,
  clean: true,
  esbuildOptions: (options) => void Object.assign(options, shortening),
});
