// The parts of a text that a start index and a count select, as .NET checks them.
import { checkRange } from "../../ground/checks";
import type { Search } from "./options";
import { findIndex } from "./search";

/** `count` characters from `start`, or all from there. */
export function portion(text: string, start: unknown, count: unknown): string {
  const first = checkRange("the start index", start, 0, text.length);
  const available = text.length - first;
  return text.slice(first, first + checkRange("the count", count ?? available, 0, available));
}

/** Searches `count` characters from `startIndex` on. The result counts from the start of `source`. */
export function searchForward(source: string, search: Search, startIndex = 0, count?: number): number {
  const index = findIndex("start", portion(source, startIndex, count), search);
  return index < 0 ? index : startIndex + index;
}

/** Searches `count` characters that end with the one at `startIndex`. The result counts from the start of `source`. */
export function searchBackward(source: string, search: Search, startIndex = source.length, count?: number): number {
  // The start may be one past the end. In an empty text it may also be -1, and the count is not looked at.
  const end = checkRange("the start index", startIndex, source === "" ? -1 : 0, source.length) + 1;
  const start = source === "" ? 0 : end - checkRange("the count", count ?? end, 0, end);
  const index = findIndex("end", source.slice(start, end), search);
  return index < 0 ? index : Math.min(start, source.length) + index;
}
