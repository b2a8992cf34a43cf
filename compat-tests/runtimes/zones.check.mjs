// Every zone on Chromium, whose release of the IANA database is newer than Node's, against .NET on a recent release.
import assert from "node:assert/strict";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { buildSync } from "esbuild";
import { call, get, invoke, literal } from "../harness/expressions.mjs";
import { condaPrefix } from "../harness/installs.mjs";
import { startOracle } from "../harness/oracle.mjs";
import { open } from "./support/chromium.mjs";
import { folderWith, ROOT, run } from "./support/tools.mjs";

const INSTANTS = ["2025-01-15", "2025-07-15", "2026-07-15", "2026-10-31", "2026-11-02", "2027-01-15", "2027-07-15"].map(
  (day) => `${day}T12:00:00.0000000Z`,
);

/** For each zone: its base offset, then its offset and whether it is in daylight time at each instant. */
async function askDotnet(zones) {
  // .NET reads only the transitions that a file lists as Debian's do, which conda-forge's leave to a rule.
  const folder = join(folderWith({}), "zoneinfo");
  mkdirSync(folder);
  run("/usr/sbin/zic", ["-b", "fat", "-d", folder, join(condaPrefix("tzdata=2026c"), "share/zoneinfo/tzdata.zi")]);
  process.env.TZDIR = folder;
  const oracle = startOracle();
  const questionsOf = (zone) => [
    get(zone, "BaseUtcOffset"),
    ...INSTANTS.flatMap((instant) =>
      ["GetUtcOffset", "IsDaylightSavingTime"].map((name) => invoke(zone, name, literal("DateTime", instant))),
    ),
  ];
  const answers = await Promise.all(
    zones.map((id) => oracle.values(questionsOf(literal("TimeZoneInfo", id)).map((question) => call(question)))),
  );
  oracle.close();
  return answers.map((row) => row.map((answer) => String(answer).toLowerCase()));
}

async function askChromium() {
  const { page } = await open("about:blank");
  const contents =
    'export { TimeZoneInfo } from "./dist/system.js"; export { listTimeZones } from "./dist/display.js";';
  const options = { stdin: { contents, resolveDir: ROOT }, bundle: true, globalName: "library", write: false };
  await page.addScriptTag({ content: buildSync(options).outputFiles[0].text });
  return page.evaluate((instants) => {
    const { listTimeZones, TimeZoneInfo } = globalThis.library;
    const dates = instants.map((instant) => new Date(instant));
    return listTimeZones().map(({ id }) => {
      const zone = TimeZoneInfo.FindSystemTimeZoneById(id);
      const atDates = dates.flatMap((date) => [zone.GetUtcOffset(date), zone.IsDaylightSavingTime(date)]);
      return { id, ours: [zone.BaseUtcOffset, ...atDates].map(String) };
    });
  }, INSTANTS);
}

const offsetsOf = (answers) => answers.filter((_, index) => index % 2 === 1).join();

test("where the offsets agree, so do the base offset and daylight time", async (context) => {
  const zones = await askChromium();
  const dotnet = await askDotnet(zones.map(({ id }) => id));
  const rows = zones.map((zone, index) => ({ ...zone, theirs: dotnet[index] }));
  // The others changed between the two releases.
  const comparable = rows.filter(({ ours, theirs }) => offsetsOf(ours) === offsetsOf(theirs));
  context.diagnostic(`Not compared: ${rows.filter((row) => !comparable.includes(row)).map(({ id }) => id)}`);
  assert.ok(comparable.length > 400);
  assert.ok(["America/Vancouver", "Asia/Kolkata"].every((wanted) => comparable.some(({ id }) => id === wanted)));
  assert.deepEqual(
    comparable.filter(({ ours, theirs }) => ours.join() !== theirs.join()),
    [],
  );
});
