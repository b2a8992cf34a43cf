import { NATIONAL_CURRENCIES, SHARED_CURRENCIES } from "../tables/region-currencies";

let currencies: Map<string, string> | undefined;

/** The ISO 4217 code of the currency that a region uses today. */
export function currencyOf(region: string): string | undefined {
  currencies ??= currenciesByRegion();
  return currencies.get(region);
}

function currenciesByRegion(): Map<string, string> {
  const byRegion = new Map<string, string>();
  for (const code of NATIONAL_CURRENCIES.split(" ")) byRegion.set(code.slice(0, 2), code);
  for (const code of Object.keys(SHARED_CURRENCIES)) {
    for (const region of SHARED_CURRENCIES[code].split(" ")) byRegion.set(region, code);
  }
  return byRegion;
}
