import type { Provider } from "../../ground/culture-data";
import { shared } from "../../ground/state";

/** A currency of ISO 4217, or one that was registered. */
export interface Currency {
  /** In upper case: "EUR". */
  readonly code: string;
  /** Its number in ISO 4217. A registered currency has none, and neither do a few that were withdrawn long ago. */
  readonly number?: number;
  /** The digits of its minor unit, by ISO 4217: 2 for cents. */
  readonly minorUnits: number;
  /** The digits that it is usually shown with, by CLDR. */
  readonly digits: number;
  /** Whether ISO 4217 has taken it off the list of currencies in use. */
  readonly isWithdrawn: boolean;
  /** The symbol of a registered currency. `currencySymbol` gives that of any. */
  readonly symbol?: string;
  /** The name of a registered currency. `currencyName` gives that of any. */
  readonly name?: string;
}

/** What the builds and entry points of one version share of money. */
interface MoneyState {
  /** The registered currencies, by code. */
  currencies: Map<string, Currency>;
  /** Counts the registrations, each of which can change what a symbol means. */
  revision: number;
  /** The forms of a name, by a language and a code with a space between them. */
  minorUnitNames: Map<string, Record<string, string>>;
  /** For each culture that `cultureInCurrency` made, and for its `NumberFormat`, the culture that it started from. */
  originals: WeakMap<object, Provider>;
}

export function moneyState(): MoneyState {
  const state: object & { money?: MoneyState } = shared();
  state.money ??= { currencies: new Map(), revision: 0, minorUnitNames: new Map(), originals: new WeakMap() };
  return state.money;
}
