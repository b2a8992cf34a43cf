// Every property of every culture, on Node 18 (ICU 72), on this Node and on the newest. Each difference must be a
// change of CLDR, which its own files confirm, or be listed with its reason in ../intl/engine-differences.json.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { isDeepStrictEqual } from "node:util";
import { VERSION } from "../intl/cldr-files.mjs";
import { cldrValues, withoutQuotes } from "../intl/cldr-values.mjs";
import { NODES, ROOT, run } from "./support/tools.mjs";

const KNOWN = JSON.parse(readFileSync(join(ROOT, "compat-tests/intl/engine-differences.json"), "utf8"));

/** `Intl.DisplayNames` gives these whole, so they change only with CLDR. */
const DISPLAY_NAMES = ["EnglishName", "NativeName", "CurrencyNativeName", "NativeCalendarName"];

/** The properties that follow from others, which are checked themselves. */
const DERIVED = {
  FullDateTimePattern: ["LongDatePattern", "LongTimePattern"],
  DateSeparator: ["ShortDatePattern"],
  TimeSeparator: ["LongTimePattern"],
  ShortestDayNames: ["AbbreviatedDayNames"],
  AbbreviatedEraNames: ["EraNames"],
  OptionalCalendars: ["Calendar"],
};

const read = (node, ...flags) => JSON.parse(run(node, ["compat-tests/intl/print-cultures.mjs", ...flags]));
const oldest = read(NODES["Node 18"]);
const current = read(process.execPath);
const newest = read(NODES["Node 26"]);

function differences(before, after) {
  return Object.entries(after.cultures).flatMap(([name, culture]) =>
    Object.entries(culture).flatMap(([section, properties]) =>
      Object.entries(properties)
        .filter(([property, value]) => !isDeepStrictEqual(value, before.cultures[name][section]?.[property]))
        .map(([property, value]) => ({ name, section, property, value })),
    ),
  );
}

/** Fails for a difference that is not listed, and for one that is listed and gone. */
function assertListed(found, comparison) {
  const listed = KNOWN[comparison].flatMap(({ cultures, properties }) =>
    cultures.flatMap((name) => properties.map((property) => `${name} ${property}`)),
  );
  const labels = new Set(found.map(({ name, property }) => `${name} ${property}`));
  assert.deepEqual([...labels].sort(), listed.sort());
}

function isCldrValue({ name, property, value }) {
  const cldr = cldrValues(name, newest.cultures[name].RegionInfo.ISOCurrencySymbol);
  if (property === "AllPatterns") {
    return Object.values(value).every((list) => list.every((pattern) => cldr.patterns.includes(widened(pattern))));
  }
  return isDeepStrictEqual(
    typeof value === "string" && /Pattern$/.test(property) ? withoutQuotes(value) : value,
    cldr[property],
  );
}

const widened = (pattern) => withoutQuotes(pattern).replace(/y+/, "yyyy");

test("what changed from Node 18 to the newest is what CLDR has now", (context) => {
  assert.equal(Number(newest.cldr), Number.parseInt(VERSION, 10), "Install the CLDR files of the newest Node.");
  const changes = differences(oldest, newest);
  const hasChanged = (name, property) => changes.some((each) => each.name === name && each.property === property);
  const isDerived = ({ name, property }) => DERIVED[property]?.some((origin) => hasChanged(name, origin));
  const toConfirm = changes.filter((change) => !DISPLAY_NAMES.includes(change.property) && !isDerived(change));
  const unconfirmed = toConfirm.filter((change) => !isCldrValue(change));
  context.diagnostic(
    `${changes.length} differences, ${toConfirm.length} looked up in CLDR, ${unconfirmed.length} listed`,
  );
  assertListed(unconfirmed, "oldestToNewest");
});

test("two engines with one CLDR give the same cultures", () => {
  assert.equal(current.cldr, newest.cldr, "This check needs a Node 20 with the CLDR of the newest Node.");
  assertListed(differences(current, newest), "sameCldr");
});

test("an engine with no Intl.Locale gives the same cultures", () => {
  assertListed(differences(newest, read(NODES["Node 26"], "--without-locale")), "withoutLocale");
});
