import { REGION_CURRENCIES, SHARED_CURRENCIES } from "../tables/region-currencies";

/** The ISO 4217 code of the currency that a region uses today. */
export function currencyOf(region: string): string | undefined {
  const row = REGION_CURRENCIES.split(" ")[parseInt(region[0], 36) - 10];
  const mark = row && !region[2] ? RegExp(`^(?:..)*?${region[1].toLowerCase()}(.)`).exec(row)?.[1] : "";
  return mark ? (SHARED_CURRENCIES.split(" ")[mark.charCodeAt(0) - 40] || region + mark).toUpperCase() : undefined;
}
