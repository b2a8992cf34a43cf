import { REGION_CURRENCIES } from "../tables/region-currencies";

/** The ISO 4217 code of the currency that a region uses today. */
export function currencyOf(region: string): string | undefined {
  const pattern = `\\b(?=${region}|\\w{3}(?:\\w\\w)*${region.toLowerCase()})(\\w{3})`;
  return /^[A-Z]{2}$/.test(region) ? new RegExp(pattern).exec(REGION_CURRENCIES)?.[1] : undefined;
}
