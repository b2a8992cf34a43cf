import { INVARIANT_NUMBERS } from "../engines/data/tables/invariant-numbers";
import type { NumberData, NumberProperties, Provider, Reader } from "../ground/culture-data";
import type { Culture } from "../ground/state";
import { essentialsOf } from "./essentials";
import { readNumberSymbols } from "./intl/number-symbols";
import { dataFinder, dataOf } from "./provider";
import { fallbackReader, findCulture } from "./registry";
import { ESSENTIAL_NUMBERS } from "./tables/essential-numbers";

const NUMBERS = /* @__PURE__ */ dataFinder("NumberFormatInfo", (source) =>
  typeof source === "string" ? numbersOfCulture(findCulture(source)) : source._numbers(),
);

export function numberDataOf(provider: Provider | null | undefined): NumberData {
  return dataOf(provider, NUMBERS);
}

export function numbersOfCulture(culture: Culture): NumberData {
  culture.numbers ??= createNumberData(culture);
  return culture.numbers;
}

function createNumberData(culture: Culture): NumberData {
  const lookUp = fallbackReader(culture, {
    section: "NumberFormat",
    fromIntl: readNumberSymbols,
    essentials: readEssentialNumbers,
    invariant: INVARIANT_NUMBERS as NumberProperties,
  });
  return { cultureName: culture.cultureName, lookUp, plans: [] };
}

/** Money and percentages have the separators of numbers, unless the table has others. */
function readEssentialNumbers(name: string): Reader<Partial<NumberProperties>> {
  const essential = essentialsOf<NumberProperties>(ESSENTIAL_NUMBERS, name);
  return (property) =>
    essential(property) ?? essential(property.replace(/Currency|Percent/, "Number") as typeof property);
}
