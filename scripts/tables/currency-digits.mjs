// The currencies for which CLDR, and so .NET, shows fewer decimals than ISO 4217 has.
import { CLDR, supplemental, tenders } from "./cldr.mjs";
import { ISO, isoCurrencies } from "./money/sources.mjs";
import { wordsByValue, writeTable } from "./write.mjs";

export function writeCurrencyDigits(source, cultures) {
  const { fractions } = supplemental("currencyData").currencyData;
  const byRegion = new Map(tenders().map(([region, currencies]) => [region, currencies.find(({ to }) => !to)?.code]));
  const recorded = new Map(
    cultures.map(({ Name, NumberFormat }) => [
      byRegion.get(Name.split("-").at(-1)),
      NumberFormat.CurrencyDecimalDigits,
    ]),
  );
  const codes = [...recorded.keys()].filter((code) => code in isoCurrencies).sort();
  const releases = codes.flatMap((code) => {
    const digits = [recorded.get(code), Number((fractions[code] ?? fractions.DEFAULT)._digits)];
    const [before, since] = digits.map((count) => count !== isoCurrencies[code].decimals);
    if (!before && !since) return [];
    if (digits.some((count) => count !== 0 && count !== isoCurrencies[code].decimals)) {
      throw new Error(`CLDR shows ${code} with a number of decimals that is neither 0 nor ISO's.`);
    }
    if (before && since) return [[code, "always"]];
    return [[code, since ? "since48" : "before48"]];
  });
  writeTable("cultures/tables/currency-digits", `${ISO}; ${CLDR}; ${source}`, {
    SHOWN_WITHOUT_DECIMALS: [
      "By the releases of CLDR that do so: the currencies that it shows without the decimals that ISO gives them.",
      wordsByValue(releases),
    ],
  });
}
