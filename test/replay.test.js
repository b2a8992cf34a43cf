import { beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { answerCase, library } from "../compat-tests/harness/library.mjs";
import { readRecording, recordingNames } from "../compat-tests/harness/recordings.mjs";
import { agrees } from "../compat-tests/harness/run-case.mjs";
import { readPinnedCultures } from "../scripts/pinned-cultures.mjs";

const pinned = readPinnedCultures();
beforeAll(() => pinned.cultures.forEach(library.registerCulture));

/** A recording from another runtime brings that runtime's cultures. */
function borrow(cultures) {
  const names = cultures.map(({ Name }) => Name);
  cultures.forEach(library.registerCulture);
  onTestFinished(() => pinned.cultures.filter(({ Name }) => names.includes(Name)).forEach(library.registerCulture));
}

test.each(recordingNames())("gives .NET's answer to the recorded %s", (name) => {
  const { dotnet, icu, now, cases, cultures } = readRecording(name);
  if (cultures) borrow(cultures);
  else expect({ dotnet, icu }).toEqual({ dotnet: pinned.dotnet, icu: pinned.icu });
  expect(cases.length).toBeGreaterThan(500);
  vi.spyOn(Date, "now").mockReturnValue(now);
  const differences = cases
    .map((question) => ({ question, ours: answerCase(question) }))
    .filter(({ question, ours }) => !agrees(question, ours, question));
  expect(differences.slice(0, 5)).toEqual([]);
});
