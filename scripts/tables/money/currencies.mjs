import { CLDR, supplemental, tenders } from "../cldr.mjs";
import { writeTable } from "../write.mjs";
import { cldrNumbers, ISO, isoCurrencies, JDK, jdkCurrencies } from "./sources.mjs";
import { currencySymbols } from "./symbols.mjs";

const { fractions, region: regions } = supplemental("currencyData").currencyData;
/** Each time that a region had a currency, as legal tender or as a fund. */
const periods = Object.values(regions)
  .flat()
  .flatMap(Object.entries)
  .map(([code, { _from, _to }]) => ({ code, from: _from ?? "", to: _to ?? "" }));

const FACTS = "Record<string, { number?: number; minorUnits: number; digits: number }>";

const isInUse = (code) => code in isoCurrencies && !isoCurrencies[code].withdrawn;
const shownDigits = (code) => Number((fractions[code] ?? fractions.DEFAULT)._digits);
const withoutGaps = (row) => Object.fromEntries(Object.entries(row).filter(([, value]) => value !== undefined));
const latest = (days) => days.sort().at(-1);
const lastDayOf = (code) => latest(periods.filter((period) => period.code === code).map(({ to }) => to));

function currenciesInUse() {
  const codes = Object.keys(isoCurrencies).filter(isInUse).sort();
  return codes.map((code) => {
    const { numeric, decimals } = isoCurrencies[code];
    return [code, { number: Number(numeric), minorUnits: decimals, digits: shownDigits(code) }];
  });
}

/** CLDR's digits stand in for the minor units of a currency that was withdrawn before the JDK had a list. */
function formerMinorUnits(code) {
  return Math.max(jdkCurrencies[code]?.minorUnits ?? shownDigits(code), 0);
}

async function withdrawnCurrencies(oracle) {
  const ended = new Set(periods.filter(({ code, to }) => to && !isInUse(code)).map(({ code }) => code));
  const codes = [...ended].sort().sort((one, other) => lastDayOf(other).localeCompare(lastDayOf(one)));
  const numbers = await oracle.values(codes.map((currency) => ({ op: "currencyNumber", currency })));
  return codes.map((code, index) => {
    const number = numbers[index] || jdkCurrencies[code]?.number || undefined;
    return [code, withoutGaps({ number, minorUnits: formerMinorUnits(code), digits: shownDigits(code) })];
  });
}

/** The source of the list gives it no date. A changeover counts once the list has dropped the old currency. */
function latestChange() {
  const isIncluded = (currencies) =>
    isInUse(currencies[0].code) && currencies.every(({ code, to }) => !to || !isInUse(code));
  const histories = tenders().map(([, currencies]) => currencies);
  return latest(histories.filter((history) => history.length && isIncluded(history)).map(([{ from }]) => from));
}

export async function writeCurrencies(oracle, source, cultures) {
  const sources = `${ISO}; ${CLDR}; ${cldrNumbers.source}; ${source}; ${JDK}`;
  writeTable("core/bridge/tables/currency-symbols", sources, {
    CURRENCY_SYMBOLS: [
      "By code, the symbols that a currency has at home and internationally, without their spaces and direction marks.",
      await currencySymbols(oracle, cultures),
      "Record<string, string | undefined>",
    ],
  });
  writeTable("shared/currencies/tables/currencies", sources, {
    CURRENCIES_IN_USE: [
      "By code: ISO's number and minor units, and the digits that CLDR shows.",
      Object.fromEntries(currenciesInUse()),
      FACTS,
    ],
    WITHDRAWN_CURRENCIES: [
      "The same, the last to be withdrawn first. A code that CLDR made up has no number.",
      Object.fromEntries(await withdrawnCurrencies(oracle)),
      FACTS,
    ],
    LATEST_CURRENCY_CHANGE: ["The day of the latest changeover that these lists include.", latestChange()],
  });
}

export function writeTenders() {
  const inhabited = tenders().filter(([, currencies]) => currencies.length > 0);
  writeTable("entries/money/tables/tenders", CLDR, {
    TENDERS: [
      "By region, each currency that was legal tender there with its first and last day, the main one first.",
      Object.fromEntries(inhabited.map(([region, currencies]) => [region, currencies.map(withoutGaps)])),
      "Record<string, { code: string; from?: string; to?: string }[]>",
    ],
  });
}
