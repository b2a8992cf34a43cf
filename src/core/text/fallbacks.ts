// The search of Knuth, Morris and Pratt, which reads each item of a text once and never goes back.

export interface FallbackTable<Item> {
  wanted: Item[];
  /** For each number of items that have matched: how many of them still match once the search moves on. */
  fallbacks: number[];
}

export function fallbackTable<Item>(wanted: Item[]): FallbackTable<Item> {
  const table = { wanted, fallbacks: [0, 0] };
  for (let index = 1; index < wanted.length; index++) {
    table.fallbacks.push(matchedAfter(wanted[index], table.fallbacks[index], table));
  }
  return table;
}

/** How many of the wanted items match after one more item of the text. */
export function matchedAfter<Item>(item: Item, matched: number, { wanted, fallbacks }: FallbackTable<Item>): number {
  let length = matched === wanted.length ? fallbacks[matched] : matched;
  while (length > 0 && wanted[length] !== item) length = fallbacks[length];
  return wanted[length] === item ? length + 1 : 0;
}
