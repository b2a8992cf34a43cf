// .NET takes a currency's decimals from CLDR, and so does V8. Other engines take them from ISO 4217.
import { cachedIntl } from "../../ground/intl/formatters";
import { keyOfWord } from "../../ground/text";
import { SHOWN_WITHOUT_DECIMALS } from "../tables/currency-digits";

export function currencyDigits(locale: string, currency: string): number {
  const digits = digitsInIntl(locale, currency);
  const releases = keyOfWord(SHOWN_WITHOUT_DECIMALS, currency);
  if (releases === undefined || !followsIso(locale)) return digits;
  return releases === "always" || releases === (hasCldr48() ? "since48" : "before48") ? 0 : digits;
}

function digitsInIntl(locale: string, currency: string): number {
  return cachedIntl("NumberFormat", locale, { style: "currency", currency }).resolvedOptions().maximumFractionDigits;
}

/** The Albanian lek has two decimals in ISO, and none in any release of CLDR. */
function followsIso(locale: string): boolean {
  return digitsInIntl(locale, "ALL") > 0;
}

/** That release also changed the Swiss group separator from ’ to '. */
function hasCldr48(): boolean {
  return cachedIntl("NumberFormat", "de-CH").format(1000) === "1'000";
}
