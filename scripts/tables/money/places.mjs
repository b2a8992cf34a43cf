import { CLDR, supplemental } from "../cldr.mjs";
import { writeTable } from "../write.mjs";
import { cldrMisc } from "./sources.mjs";

/** ISO 3166 leaves the numbers from here on to its users. Banks use one of them for Kosovo. */
const FIRST_PRIVATE_NUMBER = 900;

export function writeCountries() {
  const { codeMappings } = supplemental("codeMappings");
  const withdrawn = supplemental("aliases").metadata.alias.territoryAlias;
  const union = supplemental("territoryContainment").territoryContainment.EU._contains;
  const countries = Object.entries(codeMappings)
    .map(([alpha2, { _alpha3, _numeric }]) => ({ alpha2, alpha3: _alpha3, number: Number(_numeric) }))
    .filter(({ alpha2 }) => alpha2.length === 2 && !withdrawn[alpha2])
    .filter(({ alpha2, number }) => number < FIRST_PRIVATE_NUMBER || alpha2 === "XK");
  writeTable("entries/money/tables/countries", CLDR, {
    COUNTRIES: ["The three ISO 3166 codes of each country, and Kosovo's.", countries],
    EU_MEMBERS: ["The members of the European Union.", union.toSorted()],
  });
}

export function writeQuotationMarks() {
  const locales = cldrMisc.byLocale("delimiters");
  const marksOf = (locale) => {
    const marks = locales.get(locale).delimiters;
    return marks.quotationStart + marks.quotationEnd + marks.alternateQuotationStart + marks.alternateQuotationEnd;
  };
  const inherited = (locale) => {
    const parent = locale.includes("-") ? locale.replace(/-[^-]*$/, "") : "und";
    return locales.has(parent) ? marksOf(parent) : inherited(parent);
  };
  const distinct = [...locales.keys()].filter((locale) => marksOf(locale) !== inherited(locale));
  writeTable("entries/display/tables/quotation-marks", cldrMisc.source, {
    USUAL_QUOTATION_MARKS: ["The outer pair of marks, then the inner pair.", marksOf("und")],
    QUOTATION_MARKS: [
      "The same for each locale that differs from its parent.",
      Object.fromEntries(distinct.map((locale) => [locale, marksOf(locale)])),
      "Record<string, string>",
    ],
  });
}
