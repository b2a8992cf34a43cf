import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = fileURLToPath(new URL("./src", import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^dotnet-culture$/, replacement: `${source}/index.ts` },
      { find: /^dotnet-culture\/polyfills$/, replacement: `${source}/../polyfills/index.ts` },
      { find: /^dotnet-culture\/(\w+)$/, replacement: `${source}/$1/index.ts` },
    ],
  },
  test: { include: ["test/**/*.test.js"], env: { TZ: "UTC" }, testTimeout: 60_000 },
});
