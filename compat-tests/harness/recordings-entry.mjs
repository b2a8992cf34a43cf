// Replays recordings on an engine, with every culture pinned.
import * as core from "dotnet-culture";
import cultures from "dotnet-culture/cultures/all";
import * as framework from "dotnet-culture/framework";
import * as system from "dotnet-culture/system";
import { agrees, CORE_ANSWERS, runCase } from "./run-case.mjs";

export function replayRecordings(recordings, furtherAnswers) {
  const [library, answers] = [
    { ...core, ...framework, ...system },
    { ...CORE_ANSWERS, ...furtherAnswers },
  ];
  const result = { ran: 0, misses: [] };
  let registered;
  for (const { name, now, cases, ownCultures } of recordings) {
    // A recording from another runtime brings that runtime's cultures.
    const wanted = ownCultures ?? cultures;
    if (wanted !== registered) wanted.forEach(core.registerCulture);
    registered = wanted;
    Date.now = () => now;
    for (const question of cases) {
      core.CultureInfo.CurrentCulture = question.currentCulture ?? "";
      const ours = runCase(library, question, answers);
      result.ran++;
      if (!agrees(question, ours, question)) result.misses.push({ recording: name, ...question, ours });
    }
  }
  return result;
}
