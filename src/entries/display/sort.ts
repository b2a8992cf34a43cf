import { StringComparer } from "../../core/text/string-comparer";
import { checkChoice } from "../../ground/choice";
import { CompareOptions } from "../../ground/enums";
import { wrongArgument } from "../../ground/errors";
import { ORDER_NAMES } from "../../shared/options/option-names";
import {
  type CultureOption,
  checkFlag,
  cultureNameOf,
  type OptionRules,
  readOptions,
} from "../../shared/options/read-options";
import { compareValues, type Sortable, sortableOf } from "./compare-values";

type Selector<Item> = keyof Item | ((item: Item) => unknown);

/** A property's name or a function, or either with a direction. */
export type SortKey<Item> = Selector<Item> | DirectedKey<Item>;

interface DirectedKey<Item> {
  /** What to sort by. */
  key: Selector<Item>;
  /** Whether the greatest comes first. */
  descending?: boolean;
}

/** Options of `sortBy`. */
export interface SortOptions extends CultureOption {
  /** Where `null`, `undefined`, NaN and invalid dates go, whatever the direction; `last` unless given. */
  missing?: "first" | "last";
  /** With `false`, "item 10" comes before "item 2". */
  numeric?: boolean;
}

const SORT_RULES: OptionRules = {
  takes: ["missing", "numeric"],
  knows: [ORDER_NAMES],
  instead: { descending: "a key such as { key, descending: true }" },
};

interface Column<Item> {
  read(item: Item): unknown;
  /** 1, or -1 for descending. */
  direction: number;
}

/**
 * A sorted copy, in which ties keep their order. Texts go in the culture's order. Numbers, dates, Temporal values and
 * anything with `CompareTo` go in their own.
 *
 * @example sortBy(rows, [{ key: "size", descending: true }, "name"], { culture: "sv" })
 * @throws ArgumentException for values that have no order, such as plain objects.
 */
export function sortBy<Item>(
  items: Iterable<Item>,
  keys: SortKey<Item> | readonly SortKey<Item>[],
  options?: SortOptions,
): Item[] {
  const settings = readOptions(options, SORT_RULES);
  if (typeof items !== "object" || typeof items?.[Symbol.iterator] !== "function") {
    throw wrongArgument("the items", "an array or another iterable", items);
  }
  const columns = [...((Array.isArray(keys) ? keys : [keys]) as SortKey<Item>[])].map(columnOf);
  const missingPlace = checkChoice("missing", settings.missing ?? "last", ["first", "last"]) === "last" ? 1 : -1;
  const textOrder = checkFlag("numeric", settings.numeric, true) ? CompareOptions.NumericOrdering : CompareOptions.None;
  const compareTexts = StringComparer.Create(cultureNameOf(settings), textOrder).Compare;

  function compareCells(left: Sortable | undefined, right: Sortable | undefined, direction: number): number {
    if (left && right) return compareValues(left, right, compareTexts) * direction;
    if (left) return -missingPlace;
    return right ? missingPlace : 0;
  }

  const rows = [...items].map((item) => ({ item, cells: columns.map(({ read }) => sortableOf(read(item))) }));
  rows.sort((one, other) => {
    for (let index = 0; index < columns.length; index++) {
      const order = compareCells(one.cells[index], other.cells[index], columns[index].direction);
      if (order !== 0) return order;
    }
    return 0;
  });
  return rows.map(({ item }) => item);
}

function columnOf<Item>(given: SortKey<Item>): Column<Item> {
  const { key, descending } = typeof given === "object" && given !== null ? given : { key: given, descending: false };
  const direction = checkFlag("descending", descending) ? -1 : 1;
  if (typeof key === "function") return { read: key, direction };
  if (!["string", "number", "symbol"].includes(typeof key)) {
    throw wrongArgument("a key", "a property's name or a function", key ?? given);
  }
  return { read: (item) => item?.[key as keyof Item], direction };
}
