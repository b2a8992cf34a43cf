// The syntax of a number pattern: its sections, and in each the prefix, the digits, the exponent and the suffix.

import { misfit } from "../../../ground/errors";
import { type LdmlToken, QUOTED, tokenizeLdml } from "../tokens";
import type { PaddingPlace } from "./layout";

/** One section. Each token is one character, a quoted text, or a run of currency signs. */
export interface PatternSection {
  prefix: LdmlToken[];
  /** From the first placeholder to the last, with any point, commas and literal text between them. */
  mantissa: LdmlToken[];
  /** Such as "E+00", or empty. */
  exponent: string;
  suffix: LdmlToken[];
  padding?: { character: string; place: PaddingPlace };
}

export const isCurrencySign = ({ symbol }: LdmlToken): boolean => symbol === "¤" || symbol === "$";

/** The unquoted text of some tokens, one character for each, so that an index in it is an index among them. */
export function shapeOf(tokens: LdmlToken[]): string {
  return tokens.map(({ symbol }) => (symbol.length === 1 ? symbol : "'")).join("");
}

export function textOf(tokens: LdmlToken[]): string {
  return tokens.map(({ text }) => text).join("");
}

/** Whether a pattern has a placeholder for a digit. In "HH:00" and "MMM d @ HH:mm", those are text in a date. */
export function isNumberPattern(pattern: string): boolean {
  const shape = shapeOf(characterTokens(pattern));
  const rest = /[a-z]/i.test(shape) ? shape.replace(/(\d\d)?(:00)+(\.0+)?| @ /g, "") : shape;
  return /[0#@]|^[^a-z]*[1-9][^a-z]*$/i.test(rest);
}

/** The sections for positive numbers, for negative ones and for zero. An empty one is missing. */
export function sectionsOf(pattern: string): (PatternSection | undefined)[] {
  const groups: LdmlToken[][] = [[]];
  for (const token of characterTokens(pattern)) {
    if (token.symbol !== ";") groups[groups.length - 1].push(token);
    else if (groups.length < 3) groups.push([]);
    else throw misfit("pattern", pattern, token.position, "at most three sections");
  }
  return groups.map((tokens) => (tokens.length ? splitSection(tokens, pattern) : undefined));
}

function characterTokens(pattern: string): LdmlToken[] {
  const tokens = tokenizeLdml(pattern).flatMap((token) => {
    if (token.symbol === QUOTED || isCurrencySign(token)) return token;
    return [...token.text].map((text, index) => ({ ...token, text, position: token.position + index }));
  });
  // What follows a star is the character to pad with, whatever it means elsewhere.
  for (let index = 1; index < tokens.length; index++) {
    if (tokens[index - 1].symbol === "*") tokens[index] = { ...tokens[index], symbol: QUOTED };
  }
  return tokens;
}

function splitSection(tokens: LdmlToken[], pattern: string): PatternSection {
  const shape = shapeOf(tokens);
  const [start, end] = numberBounds(shape);
  if (end > start && shape[end] === ",") throw misfit("pattern", pattern, tokens[end].position + 1, "0 or # after ,");
  const exponent = /E[+-]?0+$/i.exec(shape.slice(start, end))?.[0] ?? "";
  return withPadding({
    prefix: tokens.slice(0, start),
    mantissa: tokens.slice(start, end - exponent.length),
    exponent,
    suffix: tokens.slice(end),
  });
}

/** A section with no placeholder is all prefix. The digits 1 to 9 are placeholders too: they spell an increment. */
function numberBounds(shape: string): [start: number, end: number] {
  const placeholder = /[0#@]/.test(shape) ? /[0#@]/ : /[1-9]/;
  let start = shape.search(placeholder);
  if (start < 0) return [shape.length, shape.length];
  let end = shape.length;
  while (!placeholder.test(shape[end - 1])) end--;
  while (/^[.,]?[1-9]/.test(shape.slice(end, end + 2))) end++;
  while (/[1-9][.,]?$|,$/.test(shape.slice(Math.max(start - 2, 0), start))) start--;

  // A dot at either end is the point only if it can be: not in "Rs.#,##0" or "0.00.".
  const number = shape.slice(start, end);
  if (shape[start - 1] === "." && !/[.,]/.test(number)) return [start - 1, end];
  return shape[end] === "." && !/[.E]/i.test(number) ? [start, end + 1] : [start, end];
}

/** A star and its character count at either end of the prefix or the suffix. */
function withPadding(section: PatternSection): PatternSection {
  const places: [PaddingPlace, "prefix" | "suffix", number][] = [
    ["beforePrefix", "prefix", 0],
    ["afterPrefix", "prefix", section.prefix.length - 2],
    ["beforeSuffix", "suffix", 0],
    ["afterSuffix", "suffix", section.suffix.length - 2],
  ];
  for (const [place, affix, index] of places) {
    const tokens = section[affix];
    if (tokens[index]?.symbol !== "*" || !tokens[index + 1]) continue;
    const rest = [...tokens.slice(0, index), ...tokens.slice(index + 2)];
    return { ...section, [affix]: rest, padding: { character: tokens[index + 1].text, place } };
  }
  return section;
}
