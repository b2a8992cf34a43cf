// Holds each exported type against the public members that reflection finds on .NET's. To record them again, build the
// package and run `node compat-tests/record-members.mjs`.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { exportedTypes } from "./exported-types.js";
import { LEFT_OUT, NUMBERS } from "./left-out.js";

const { types } = JSON.parse(readFileSync(new URL("dotnet-members.json", import.meta.url), "utf8"));
const words = (text) => text.split(/\s+/).filter(Boolean);

const { CompositeFormat, CultureInfo, RegionInfo, StringComparer, TimeZoneInfo } = exportedTypes;
/** These have members that are own fields, which a prototype does not show. */
const SAMPLES = {
  CompositeFormat: CompositeFormat.Parse("{0}"),
  CompareInfo: CultureInfo.InvariantCulture.CompareInfo,
  RegionInfo: new RegionInfo("DE"),
  StringComparer: StringComparer.Ordinal,
  TextInfo: CultureInfo.InvariantCulture.TextInfo,
  TimeZoneInfo: TimeZoneInfo.Utc,
};

/** What has a type's instance members. A value of `string`, `bool` or an enum is JavaScript's own, so the type has them. */
function instanceOf(name) {
  const Type = exportedTypes[name];
  if (name in SAMPLES) return SAMPLES[name];
  if (name.endsWith("Exception")) return new Type();
  return NUMBERS.test(name) ? Type(1) : (Type.prototype ?? Type);
}

/** Each as `[type, member]`. */
const missing = Object.entries(types).flatMap(([name, members]) => {
  if (!members || !(name in exportedTypes)) return [];
  const lacked = [
    ...words(members.static).filter((member) => !(member in exportedTypes[name])),
    ...words(members.instance).filter((member) => !(member in instanceOf(name))),
  ];
  return lacked.map((member) => [name, member]);
});

const excuses = LEFT_OUT.flatMap((entry) => words(entry.members).map((member) => ({ ...entry, member })));
const covers = (excuse, [type, member]) => excuse.member === member && excuse.types.test(type);

test("every exported type has been looked up in .NET", () => {
  expect(Object.keys(types)).toEqual(Object.keys(exportedTypes).sort());
  expect(words(types.DateTime.instance)).toContain("AddDays");
});

test("every member of .NET's is there, or is left out for a reason", () => {
  const unexplained = missing.filter((pair) => !excuses.some((excuse) => covers(excuse, pair)));
  expect(unexplained.map((pair) => pair.join(".")).join(" ")).toBe("");
});

test("every member that is listed as left out is missing, and has a reason", () => {
  const needless = excuses.filter((excuse) => !excuse.reason || !missing.some((pair) => covers(excuse, pair)));
  expect(needless.map(({ types, member }) => `${types} ${member}`)).toEqual([]);
});
