// Words such as "K" and "Mio.", with which a number means more than its digits.

import { type Pool, remember } from "../../../ground/cache";
import { attempt, type Formatter, type Part } from "../../../ground/intl/formatters";
import { serviceFor } from "../../../ground/intl/services";
import { upTo } from "../../../shared/counting";
import { currenciesMeantBy } from "../../../shared/currencies/recognize";

export type Side = "before" | "after";

/** These follow a number in any culture. */
const INTERNATIONAL = {
  thousand: "k tsd thousand thousands",
  indian: "lakh lakhs cr crore crores",
  million: "m mm mn mio mil mill mln million millions",
  billion: "b bn bln mrd mld billion billions",
  trillion: "t tn trillion trillions",
  eastAsian: "百 千 万 萬 億 亿 兆 천 만 억",
};

const MULTIPLIERS: Pool = { name: "multipliers", entryWeight: 500 };
const known = /* @__PURE__ */ new Map<string, string[]>();

/** A thousand to a hundred trillion, each in the singular and in two plurals. */
function samples(): number[] {
  return upTo(12).flatMap((index) => [1e3, 2e3, 5e3].map((first) => first * 10 ** index));
}

const spellingOf = (word: string) => word.toLowerCase().replace(/\./g, "");

function multipliersOf(culture: string, side: Side): string[] {
  const key = `${culture} ${side}`;
  return known.get(key) ?? remember(MULTIPLIERS, known, key, readMultipliers(culture, side));
}

function readMultipliers(culture: string, side: Side): string[] {
  const wordsIn = (compactDisplay: string) => {
    const formatter = serviceFor<Formatter>("NumberFormat", culture, { notation: "compact", compactDisplay });
    return samples().flatMap((sample) => compactWords(formatter.formatToParts(sample), side));
  };
  const own = attempt(() => [...wordsIn("short"), ...wordsIn("long")]) ?? [];
  const international = side === "after" ? Object.values(INTERNATIONAL).flatMap((words) => words.split(" ")) : [];
  return [...new Set([...international, ...own])];
}

function compactWords(parts: Part[], side: Side): string[] {
  const number = parts.findIndex(({ type }) => type === "integer");
  const beside = side === "before" ? parts.slice(0, Math.max(number, 0)) : parts.slice(number + 1);
  return beside.filter(({ type }) => type === "compact").map(({ value }) => spellingOf(value));
}

/** Whether words are a multiplier, alone or with a sign. "5 K" and "5 T$" are sooner that than kyat and paʻanga. */
export function isMultiplier(words: string, side: Side, culture: string): boolean {
  return /\p{L}/u.test(words) && multipliersOf(culture, side).includes(spellingOf(words).replace(/\p{Sc}$/u, ""));
}

/** Whether words that are no currency start with a multiplier: "Mio. €", "TEUR", "万円". */
export function startsWithMultiplier(words: string, side: Side, culture: string): boolean {
  const spelling = spellingOf(words);
  return multipliersOf(culture, side).some((multiplier) => {
    const rest = spelling.slice(multiplier.length);
    return spelling.startsWith(multiplier) && (!/^\p{L}/u.test(rest) || currenciesMeantBy(rest, culture).length > 0);
  });
}
