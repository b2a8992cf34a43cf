import { FormatException, misfit } from "../../ground/errors";
import { standsAt } from "../../ground/text";

/** The `symbol` of quoted text. */
export const QUOTED = "";

// Both are far above any real use. They bound the memory that one call can take.
const LONGEST_PATTERN = 10_000;
const LONGEST_TEXT = 10_000_000;

/** A run of one pattern character, or quoted text. */
export interface LdmlToken {
  /** The character that is repeated, or `QUOTED`. */
  symbol: string;
  /** The run itself, or the quoted text without its quotes. */
  text: string;
  position: number;
}

/** In LDML, two apostrophes are one, inside quotes and outside. A backslash, as in Kendo, quotes one character. */
export function tokenizeLdml(pattern: string): LdmlToken[] {
  if (pattern.length > LONGEST_PATTERN) {
    throw misfit("pattern", pattern, LONGEST_PATTERN, "its end: the limit is 10,000 characters");
  }
  const tokens: LdmlToken[] = [];
  let position = 0;
  while (position < pattern.length) {
    const [token, end] = readToken(pattern, position);
    tokens.push(token);
    position = end;
  }
  return tokens;
}

function readToken(pattern: string, position: number): [token: LdmlToken, end: number] {
  const quoted = (text: string): LdmlToken => ({ symbol: QUOTED, text, position });
  const symbol = characterAt(pattern, position);
  if (standsAt(pattern, "''", position)) return [quoted("'"), position + 2];
  if (symbol === "'") {
    const closing = closingQuote(pattern, position);
    return [quoted(pattern.slice(position + 1, closing).replace(/''/g, "'")), closing + 1];
  }
  if (symbol === "\\" && position + 1 < pattern.length) {
    const escaped = characterAt(pattern, position + 1);
    return [quoted(escaped), position + 1 + escaped.length];
  }
  let end = position;
  while (standsAt(pattern, symbol, end)) end += symbol.length;
  return [{ symbol, text: pattern.slice(position, end), position }, end];
}

function closingQuote(pattern: string, opening: number): number {
  let index = pattern.indexOf("'", opening + 1);
  while (index >= 0 && pattern[index + 1] === "'") index = pattern.indexOf("'", index + 2);
  if (index < 0) throw misfit("pattern", pattern, opening, "a closing quote");
  return index;
}

function characterAt(text: string, index: number): string {
  return String.fromCodePoint(text.codePointAt(index) as number);
}

/** Checks what the tokens of a pattern stand for. A culture's symbols and names may be of any length. */
export function withinLimit(pieces: string[]): string[] {
  const length = pieces.reduce((sum, piece) => sum + piece.length, 0);
  if (length > LONGEST_TEXT) throw new FormatException("The pattern would write more than 10,000,000 characters.");
  return pieces;
}
