// CLDR's own files.
import { require } from "../../scripts/tables/cldr.mjs";

export const VERSION = require("cldr-dates-full/package.json").version;
export const LOCALES = require("cldr-core/availableLocales.json").availableLocales.full;
export const supplemental = (name) => require(`cldr-core/supplemental/${name}.json`).supplemental[name];

export const gregorianOf = (locale) =>
  require(`cldr-dates-full/main/${locale}/ca-gregorian.json`).main[locale].dates.calendars.gregorian;

export const numbersOf = (locale) => require(`cldr-numbers-full/main/${locale}/numbers.json`).main[locale].numbers;

export const currenciesOf = (locale) =>
  require(`cldr-numbers-full/main/${locale}/currencies.json`).main[locale].numbers.currencies;
