// What .NET knows of regions, and Intl does not.
import { create, get } from "../../compat-tests/harness/expressions.mjs";
import { LETTERS, neutralOf, PAIRS, regionOf, survey } from "./survey.mjs";
import { writeTable } from "./write.mjs";

const FACTS = ["NativeName", "CurrencyNativeName", "CurrencySymbol", "GeoId", "ThreeLetterISORegionName"];

async function describe(oracle, names) {
  const columns = [];
  for (const fact of FACTS) columns.push(await survey(oracle, names, (name) => get(create("RegionInfo", name), fact)));
  return new Map([...columns[0].keys()].map((name) => [name, columns.map((column) => column.get(name))]));
}

/** .NET does not tell which culture stands for a region: take one that gives the same texts. */
async function languageOf(oracle, region, wanted, listed, known) {
  // Intl has no data for a culture that is not listed.
  const own = known.filter((name) => listed.includes(name)).filter((name) => regionOf(name) === region);
  const others = ["en", "es", ...listed.filter((name) => !regionOf(name))].map((language) => `${language}-${region}`);
  const fits = async (names) =>
    [...(await describe(oracle, names))].find(([, texts]) => `${texts.slice(0, 3)}` === `${wanted.slice(0, 3)}`);
  const [match] = (await fits(own)) ?? (await fits(others)) ?? [`en-${region}`];
  return match === known.find((name) => regionOf(name) === region) ? "" : `,${neutralOf(match)}`;
}

/** `known` holds the names of the culture tree, in its order. */
export async function writeRegionFacts(oracle, source, listed, known) {
  const regions = await describe(oracle, [...PAIRS.map((pair) => pair.toUpperCase()), "001", "029", "150", "419"]);
  const factsOf = (texts, language) => [texts[4], Number(texts[3]), language];
  const entries = new Map();
  for (const [region, texts] of regions)
    entries.set(region, factsOf(texts, await languageOf(oracle, region, texts, listed, known)));
  const unlisted = listed.filter((name) => /^[A-Z]{2}$/.test(regionOf(name)) && !regions.has(regionOf(name)));
  for (const [name, texts] of await describe(oracle, unlisted)) entries.set(regionOf(name), factsOf(texts, ","));

  const isUsual = ([, [code]]) => /^[A-Z]{3}$/.test(code);
  const cell = ([region, [code, geoId, language]], index, row) =>
    region[1] +
    code.slice(code.startsWith(region) ? 2 : +(code[0] === region[0])) +
    (geoId - (row[index - 1]?.[1][1] ?? 0)).toString(36) +
    language;
  const usual = [...entries].filter(isUsual).sort(([, one], [, other]) => one[1] - other[1]);
  const row = (letter) => usual.filter(([region]) => region[0] === letter.toUpperCase()).map(cell);
  writeTable("tables/regions", source, {
    REGIONS: [
      "A row for each first letter. A region is its second letter; its three-letter code, less the start that is the same; its GeoId, less the one before, in base 36; and, unless it is that of its first culture in the tree, a comma and its language, which is empty if its code alone is refused.",
      LETTERS.map((letter) => row(letter).join("")).join(" "),
    ],
    OTHER_REGIONS: [
      "The same facts, whole, of the regions that do not fit those rows.",
      Object.fromEntries([...entries].filter((entry) => !isUsual(entry))),
      "Record<string, [string, number, string]>",
    ],
  });
}
