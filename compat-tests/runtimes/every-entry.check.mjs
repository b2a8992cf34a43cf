// Every entry point on each of today's engines: the recorded cases with pinned cultures, and the manual's examples.
// Every miss must be in ../intl/engine-misses.json, with its reason.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { describe, test } from "node:test";
import { readRecording, recordingNames } from "../harness/recordings.mjs";
import { dataLiteral, ENGINES, runOn } from "./support/engines.mjs";
import { manualProgram } from "./support/manual.mjs";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const KNOWN = JSON.parse(read("../intl/engine-misses.json"));
const CASES_PER_RECORDING = 2500;

/** It needs a module of Node's, which Bun and Deno have too. */
const FOR_SERVERS = ["dotnet-culture/node"];

/** The shell of JavaScriptCore has no `MessageChannel`, and Bun 1.3 cannot parse React's renderer once it is bundled. */
const WITHOUT_REACT_RENDERER = ["JavaScriptCore", "Bun"];

function replayProgram(leftOut) {
  const suites = readdirSync(new URL("../suites", import.meta.url)).filter((file) => {
    const source = read(`../suites/${file}`);
    return source.includes("export const ANSWERS") && !leftOut.some((specifier) => source.includes(`"${specifier}"`));
  });
  // A case in another host zone needs another process.
  const recordings = recordingNames()
    .filter((name) => name !== "requests" || leftOut.length === 0)
    .map((name) => ({ name, ...readRecording(name) }))
    .map(({ name, now, cases, cultures }) => ({
      name,
      now,
      ownCultures: cultures,
      cases: cases.filter(({ hostZone }) => !hostZone).slice(0, CASES_PER_RECORDING),
    }));
  return `
    import { replayRecordings } from "./compat-tests/harness/recordings-entry.mjs";
    ${suites.map((file, index) => `import { ANSWERS as answers${index} } from "./compat-tests/suites/${file}";`).join("\n")}
    report(replayRecordings(${dataLiteral(recordings)}, { ${suites.map((_, index) => `...answers${index}`)} }));`;
}

/** A listed miss is a regular expression for the miss's JSON. */
function assertListed(context, engine, kind, { ran, misses }) {
  const entries = KNOWN[kind].filter(({ engines }) => engines.includes(engine));
  const isListed = (miss) => entries.some(({ matches }) => new RegExp(matches).test(JSON.stringify(miss)));
  context.diagnostic(`${ran - misses.length} of ${ran} agree`);
  assert.ok(ran > 200, `only ${ran} ran`);
  assert.deepEqual(
    misses.filter((miss) => !isListed(miss)).map((miss) => JSON.stringify(miss)),
    [],
  );
}

for (const [engine, { hasNodeModules }] of Object.entries(ENGINES)) {
  const leftOut = hasNodeModules ? [] : FOR_SERVERS;
  describe(engine, { timeout: 180_000 }, () => {
    test("gives the recorded answers with pinned cultures", async (context) => {
      assertListed(context, engine, "recorded", await runOn(context, engine, replayProgram(leftOut)));
    });

    test("gives the results that the manual shows", async (context) => {
      const renderer = WITHOUT_REACT_RENDERER.includes(engine) ? ["react-dom/server"] : [];
      const program = manualProgram([...leftOut, ...renderer]);
      assertListed(context, engine, "manual", await runOn(context, engine, program));
    });
  });
}

describe("in an old page that replaces built-ins", { timeout: 180_000 }, () => {
  // The report is made before the page's own `toJSON` can see it.
  const OLD_PAGE = `${read("support/old-page.js")}
    { const send = report; globalThis.report = (result) => { delete Array.prototype.toJSON; send(result); }; }`;

  test("Chromium gives the recorded answers", async (context) => {
    assertListed(
      context,
      "Chromium",
      "recorded",
      await runOn(context, "Chromium", replayProgram(FOR_SERVERS), OLD_PAGE),
    );
  });

  test("Chromium gives the results that the manual shows", async (context) => {
    assertListed(context, "Chromium", "manual", await runOn(context, "Chromium", manualProgram(FOR_SERVERS), OLD_PAGE));
  });
});
