import { fileURLToPath } from "node:url";
import { transform } from "esbuild";
import { defineConfig } from "vitest/config";
import { shortening } from "./scripts/build/internal-names.mjs";

const source = fileURLToPath(new URL("./src", import.meta.url));

/** Tests run on code whose internal names are shortened as in the build, so that a name that must stay is found out. */
const shorten = {
  name: "shorten",
  enforce: "post" as const,
  transform: (code: string, id: string) =>
    /\/(src|polyfills)\/.*\.ts$/.test(id) ? transform(code, { ...shortening, sourcemap: true }) : undefined,
};

export default defineConfig({
  plugins: [shorten],
  resolve: {
    alias: [
      { find: /^dotnet-culture$/, replacement: `${source}/index.ts` },
      { find: /^dotnet-culture\/polyfills$/, replacement: `${source}/../polyfills/index.ts` },
      { find: /^dotnet-culture\/(\w+)$/, replacement: `${source}/$1/index.ts` },
    ],
  },
  test: { include: ["test/**/*.test.js"], env: { TZ: "UTC" }, testTimeout: 60_000 },
});
