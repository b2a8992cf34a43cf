// What .NET knows of regions, and Intl does not.
import { create, get } from "../../compat-tests/harness/expressions.mjs";
import { LANGUAGE_COUNT } from "./languages.mjs";
import { languageOf, neutralOf, PAIRS, regionOf, survey } from "./survey.mjs";
import { writeTable } from "./write.mjs";

const NATIVE_TEXTS = ["NativeName", "CurrencyNativeName", "CurrencySymbol"];
const CODES = [...PAIRS.map((pair) => pair.toUpperCase()), "001", "029", "150", "419"];

/** A map from each name that `RegionInfo` takes to its facts. */
async function describe(oracle, names) {
  const regions = new Map();
  for (const fact of [...NATIVE_TEXTS, "GeoId", "ThreeLetterISORegionName"]) {
    const answers = await survey(oracle, names, (name) => get(create("RegionInfo", name), fact));
    for (const [name, answer] of answers) regions.set(name, { ...regions.get(name), [fact]: answer });
  }
  return regions;
}

/** .NET does not tell which culture stands for a region: take the first one that gives the same texts. */
async function languageOfRegion(oracle, region, wanted, listed) {
  const firstFitting = async (names) => {
    const candidates = [...(await describe(oracle, names))];
    return candidates.find(([, facts]) => NATIVE_TEXTS.every((text) => facts[text] === wanted[text]))?.[0];
  };
  const own = listed.filter((name) => regionOf(name) === region);
  const others = ["en", "es", ...listed.filter((name) => !regionOf(name))].map((language) => `${language}-${region}`);
  return neutralOf((await firstFitting(own)) ?? (await firstFitting(others)) ?? "en");
}

export async function writeRegionTable(oracle, source, { listed, identifiers }) {
  // Windows numbered the most widely used languages first.
  const rank = (name) => (identifiers.get(languageOf(name)) ?? LANGUAGE_COUNT - 1) % LANGUAGE_COUNT;
  const ranked = listed.toSorted((one, other) => rank(one) - rank(other));
  const row = (facts, language) => [facts.ThreeLetterISORegionName, Number(facts.GeoId), language];

  const rows = new Map();
  for (const [region, facts] of await describe(oracle, CODES)) {
    rows.set(region, row(facts, await languageOfRegion(oracle, region, facts, ranked)));
  }
  const inRefusedRegions = listed.filter((name) => /^[A-Z]{2}$/.test(regionOf(name)) && !rows.has(regionOf(name)));
  for (const [name, facts] of await describe(oracle, inRefusedRegions)) rows.set(regionOf(name), row(facts, ""));

  writeTable("core/globalization/tables/regions", source, {
    REGIONS: [
      "Each region's three-letter code, its GeoId, and the language of its native names. That is empty where .NET refuses the region's code alone.",
      Object.fromEntries([...rows].sort()),
      "Record<string, [threeLetterCode: string, geoId: number, language: string] | undefined>",
    ],
  });
}
