// Cultures that the format functions can use, made without the `CultureInfo` class, which a small bundle leaves out.
import { dateDataOf, datesOfCulture } from "../../cultures/date-data";
import { numbersOfCulture } from "../../cultures/number-data";
import type { DataSource } from "../../cultures/provider";
import { checkCultureData, registerCulture } from "../../cultures/register";
import { createCulture } from "../../cultures/registry";
import { changedData } from "../../ground/changed-data";
import type { CultureData, DateData, NumberData, Provider } from "../../ground/culture-data";
import { VERSION } from "../../ground/version";
import { checkCurrency } from "../../shared/currencies/currencies";
import { moneyState } from "../../shared/currencies/state";
import { currencyFormatOf, originalNumbers } from "../../shared/currencies/symbols";

function sourceOf(numbers: NumberData, dates: () => DateData): DataSource {
  return { _libraryVersion: VERSION, _numbers: () => numbers, _dates: dates, GetFormat: () => null };
}

/** A server renders the same data for every request, and each registration empties the caches. */
const sourcesOfData = /* @__PURE__ */ new WeakMap<CultureData, DataSource>();

/** Registers the data. The source keeps it, since another request may register other data under the same name. */
export function sourceOfData(data: CultureData): DataSource {
  const known = sourcesOfData.get(data);
  if (known) return known;
  const { name, sections } = checkCultureData(data);
  const culture = createCulture(name, sections);
  const source = sourceOf(numbersOfCulture(culture), () => datesOfCulture(culture));
  registerCulture(data);
  sourcesOfData.set(data, source);
  return source;
}

/** A culture in which `C` shows a currency. `Money` still writes its own as it would in the given culture. */
export function sourceInCurrency(culture: Provider, currency: string): DataSource {
  const numbers = originalNumbers(culture);
  const changed = changedData(numbers, currencyFormatOf(checkCurrency(currency), numbers));
  const source = sourceOf(changed, () => dateDataOf(culture));
  moneyState().originals.set(source, culture);
  return source;
}
