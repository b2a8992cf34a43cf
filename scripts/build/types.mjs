// The declarations of each entry point. tsup could make them from the source, but takes four times as long as tsc does.
import { execFileSync } from "node:child_process";
import { copyFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { build } from "tsup";
import { ENTRY_POINTS } from "../entry-points.mjs";

const BY_FILE = ".cache/types";
/** tsc does not copy a declaration file that is itself source. */
const WRITTEN_BY_HAND = "src/core/dates/with-statics.d.ts";

rmSync(BY_FILE, { recursive: true, force: true });
const compiler = createRequire(import.meta.url).resolve("typescript/bin/tsc");
execFileSync(process.execPath, [compiler, "-p", "tsconfig.types.json"], { stdio: "inherit" });
copyFileSync(WRITTEN_BY_HAND, `${BY_FILE}/${WRITTEN_BY_HAND}`);

const entry = Object.fromEntries(
  Object.entries(ENTRY_POINTS).map(([name, file]) => [name, `${BY_FILE}/${file.replace(/\.ts$/, ".d.ts")}`]),
);
await build({ config: false, silent: true, entry, format: ["esm", "cjs"], dts: { only: true } });
