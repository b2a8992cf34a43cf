import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { buildScript, unicodeEscape } from "../../../scripts/build/script.mjs";
import { readRecording } from "../../harness/recordings.mjs";

export const dist = (path) => readFileSync(new URL(`../../../dist/${path}`, import.meta.url), "utf8");
const asciiJson = (value) => JSON.stringify(value).replace(/[^ -~]/g, unicodeEscape);
export const REPLAY = await buildScript("compat-tests/runtimes/support/replay-entry.mjs", "Replay");

const FORMATTING = ["traps", "format-numbers", "format-dates", "format-durations", "format-templates"];
const EDGES = ["format-date-edges", "parse-date-edges", "number-edges", "plain-numbers", "wire-shapes"];
const PARSING = ["parse-numbers", "parse-exact", "parse-free", "parse-durations"];
export const RECORDINGS = [...FORMATTING, ...EDGES, ...PARSING];

/** The first cases of each recording that pass a test. Those in another host zone need another process. */
export function recorded(count, isWanted = () => true, names = RECORDINGS) {
  const cases = names.map(readRecording).flatMap((recording) =>
    recording.cases
      .filter((question) => !question.hostZone && isWanted(question))
      .slice(0, count)
      .map((question) => ({ ...question, now: recording.now })),
  );
  return { cases };
}

const mentions = (question, pattern) => pattern.test(JSON.stringify(question));
export const needsIntl = (question) =>
  Boolean(question.timeZone) || mentions(question, /(Hebrew|Hijri|UmAlQura)Calendar|parse.*ff-Adlm|by collation/);
export const needsBigInt = (question) => mentions(question, /Int64|BigInteger/);

/** Formatting in the given cultures as they come, for engines that read them from an Intl. */
export function unpinned(cultures) {
  return recorded(
    1500,
    (question) => !question.set && !question.timeZone && (cultures?.includes(question.culture) ?? true),
    FORMATTING,
  );
}

/** The scripts that register the cultures of some cases. */
export function cultureScripts({ cases }) {
  return [...new Set(cases.map(({ culture }) => culture).filter(Boolean))].map((name) =>
    dist(`script/cultures/${name}.js`),
  );
}

export const replayCall = (recording) => `Replay.replay(DotnetCulture, JSON.parse(${asciiJson(asciiJson(recording))}))`;

/** `least` is below 1 only for data read from another release of CLDR than the recordings'. */
export function checkReplay(context, output, least = 1) {
  const { ran, differed, examples } = JSON.parse(output);
  context.diagnostic(`${ran - differed} of ${ran} cases give .NET's answer`);
  assert.ok(ran > 200, `only ${ran} cases ran`);
  assert.ok(ran - differed >= ran * least, `${differed} of ${ran} differ: ${JSON.stringify(examples)}`);
}
