// The tables of dotnet-culture/money and dotnet-culture/display.
import { readdirSync } from "node:fs";
import { dirname } from "node:path";
import { call, create, get } from "../../compat-tests/harness/expressions.mjs";
import { CLDR, require, supplemental, tenders } from "./cldr.mjs";
import { writeTable } from "./write.mjs";

const iso = require("currency-codes");
const ISO = `currency-codes ${require("currency-codes/package.json").version} (MIT), from ISO 4217`;
const { codeMappings } = supplemental("codeMappings");

function writeCurrencies() {
  const { fractions } = supplemental("currencyData").currencyData;
  const shown = (code) => (fractions[code] ?? fractions.DEFAULT)._digits;
  const history = tenders().filter(([, currencies]) => currencies.length);
  const inUse = (code) =>
    history.some(([, currencies]) => currencies.some((entry) => entry.code === code && !entry.to));
  const known = new Set(history.flatMap(([, currencies]) => currencies.map(({ code }) => code)));
  const entry = (code) => {
    const listed = iso.code(code);
    const number = listed?.number ?? codeMappings[code]?._numeric?.padStart(3, "0") ?? "---";
    return `${code}${number}${listed?.digits ?? shown(code)}${shown(code)}${inUse(code) || !known.has(code) ? "" : "x"}`;
  };
  writeTable("tables/currencies", `${ISO}; ${CLDR}`, {
    CURRENCIES: [
      "Each code, its number, ISO's minor units, the digits that CLDR shows, and x if it is withdrawn.",
      [...new Set([...iso.codes(), ...known])].sort().map(entry).join(" "),
    ],
    ISO_4217_DATE: ["When ISO published the list.", iso.publishDate],
  });
  const day = (text = "") => text.replaceAll("-", "");
  writeTable("tables/tenders", CLDR, {
    TENDERS: [
      "Each region, then each currency that was legal tender there, with its first and last day.",
      history
        .map(([region, currencies]) =>
          [region, ...currencies.map(({ code, from, to }) => `${code}${day(from)}-${day(to)}`)].join(","),
        )
        .join(" "),
    ],
  });
}

function writeCountries() {
  const withdrawn = supplemental("aliases").metadata.alias.territoryAlias;
  const union = supplemental("territoryContainment").territoryContainment.EU._contains;
  const entries = Object.entries(codeMappings)
    .filter(([code, { _numeric }]) => code.length === 2 && !withdrawn[code] && (_numeric < 900 || code === "XK"))
    .map(
      ([code, { _alpha3, _numeric }]) =>
        `${code}${_alpha3}${_numeric.padStart(3, "0")}${union.includes(code) ? "e" : ""}`,
    );
  writeTable("tables/countries", CLDR, {
    COUNTRIES: ["The three ISO 3166 codes of each country, and e for a member of the EU.", entries.join(" ")],
  });
}

/** A region's currency can have changed since the pinned cultures' ICU. */
async function writeFormerCurrencies(oracle, source, cultures) {
  const current = Object.fromEntries(
    tenders().map(([region, currencies]) => [region, currencies.find(({ to }) => !to)?.code]),
  );
  const regional = cultures.filter(({ Name }) => /-[A-Z]{2}$/.test(Name));
  const codes = await oracle.values(
    regional.map(({ Name }) => call(get(create("RegionInfo", Name), "ISOCurrencySymbol"))),
  );
  const entries = regional.flatMap(({ Name, NumberFormat }, index) =>
    codes[index] === current[Name.slice(-2)]
      ? []
      : [[`${Name.slice(-2)} ${NumberFormat.CurrencySymbol}`, codes[index]]],
  );
  writeTable("tables/former-currencies", source, {
    FORMER_CURRENCIES: [
      "By region and symbol, the currency of a pinned culture whose region has another today.",
      Object.fromEntries(entries),
      "Record<string, string>",
    ],
  });
}

function writeQuotationMarks() {
  const folder = `${dirname(require.resolve("cldr-misc-full/package.json"))}/main`;
  const marksOf = (locale) => {
    const marks = require(`${folder}/${locale}/delimiters.json`).main[locale].delimiters;
    return marks.quotationStart + marks.quotationEnd + marks.alternateQuotationStart + marks.alternateQuotationEnd;
  };
  const locales = readdirSync(folder);
  const inherited = (locale) => {
    const parent = locale.includes("-") ? locale.replace(/-[^-]*$/, "") : "und";
    return locales.includes(parent) ? marksOf(parent) : inherited(parent);
  };
  const groups = { [marksOf("und")]: ["und"] };
  for (const locale of locales.filter((name) => marksOf(name) !== inherited(name)))
    groups[marksOf(locale)] = [...(groups[marksOf(locale)] ?? []), locale];
  writeTable("tables/quotation-marks", CLDR.replace("core", "misc-full"), {
    QUOTATION_MARKS: [
      "The outer and the inner marks, with the locales that have them and whose parent does not.",
      Object.fromEntries(Object.entries(groups).map(([marks, names]) => [marks, names.join(" ")])),
    ],
  });
}

export async function writeMoneyTables(oracle, source, cultures) {
  writeCurrencies();
  writeCountries();
  writeQuotationMarks();
  await writeFormerCurrencies(oracle, source, cultures);
}
