#!/usr/bin/env node
import "../../shared/whole-core";
import { once } from "node:events";
import { createRequire } from "node:module";
import { isatty } from "node:tty";
import type { Installation, Terminal } from "./options";
import { run } from "./run";

// Paths are those of the built file, dist/cli.js.
const require = createRequire(import.meta.url);
const installation: Installation = {
  version: require("../package.json").version,
  loadPinned: async () => require("./cultures/all.cjs"),
};

const STANDARD_INPUT = 0;

const terminal: Terminal = {
  input: isatty(STANDARD_INPUT) ? undefined : () => process.stdin,
  async print(line) {
    if (!process.stdout.write(`${line}\n`)) await once(process.stdout, "drain");
  },
  complain(line) {
    process.stderr.write(`${line}\n`);
  },
};

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 1));

run(process.argv.slice(2), installation, terminal).then(({ report, code }) => {
  process.exitCode = code;
  if (report === undefined) return;
  return code === 0 ? terminal.print(report) : terminal.complain(report);
});
