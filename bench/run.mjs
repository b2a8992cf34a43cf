// Times the built package: run.mjs [--markdown] [--rounds N] [regular expression]
// The expression picks calls by their name or their table's title, and then nothing else runs.
import { parseArgs } from "node:util";
import { packagesIn } from "../compat-tests/harness/installs.mjs";

process.env.TZ = "UTC";
const options = { markdown: { type: "boolean" }, rounds: { type: "string" } };
const { values, positionals } = parseArgs({ options, allowPositionals: true });

// The rest imports the timer and the peers, so they are installed first.
packagesIn(new URL(".", import.meta.url));
const { measure } = await import("./measure.mjs");
const isMet = await measure({ ...values, only: positionals[0], rounds: values.rounds && Number(values.rounds) });
process.exitCode = isMet ? 0 : 1;
