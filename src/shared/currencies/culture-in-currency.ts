import { CultureInfo } from "../../core/globalization/culture-info";
import { numberDataOf } from "../../cultures/number-data";
import { type CurrencyLike, checkCurrency } from "./currencies";
import { moneyState } from "./state";
import { currencyFormatOf, originalNumbers } from "./symbols";

/**
 * A culture in which `C` shows a currency: the given one if it does already, and otherwise a read-only copy.
 * `formatMoney` and `Money` write every currency in the copy as they would in the given culture.
 */
export function cultureInCurrency(culture: CultureInfo, currency: CurrencyLike): CultureInfo {
  const numbers = numberDataOf(culture);
  const properties = currencyFormatOf(checkCurrency(currency), originalNumbers(culture));
  const names = Object.keys(properties) as (keyof typeof properties)[];
  if (names.every((name) => numbers.lookUp(name) === properties[name])) return culture;

  const changed = culture.Clone();
  Object.assign(changed.NumberFormat, properties);
  const copy = CultureInfo.ReadOnly(changed);
  moneyState().originals.set(copy, culture).set(copy.NumberFormat, culture);
  return copy;
}
