import "../../shared/whole-core";

export type { Amount, RoundingMode } from "../../shared/amount/amount";
export {
  type Currency,
  type CurrencyLike,
  currencyDataDate,
  findCurrency,
  listCurrencies,
  registerCurrency,
} from "../../shared/currencies/currencies";
export type { CultureOption } from "../../shared/options/read-options";
export { formatMoney, formatMoneyToParts, type MoneyPart } from "./format-money";
export { formatRate, type RateOptions } from "./format-rate";
export { Money, type Period } from "./money";
export { currencyName, currencySymbol, minorUnitName, type NameOptions, registerMinorUnitNames } from "./names";
export type { MoneyOptions } from "./options";
export {
  findRegion,
  formatIban,
  listRegions,
  type Region,
  type RegionLike,
  regionName,
  regionOfBic,
  regionOfIban,
} from "./regions";
export type { Rounding, StepRounding } from "./rounding";
export { currenciesOfRegion, regionsOfCurrency } from "./tenders";
