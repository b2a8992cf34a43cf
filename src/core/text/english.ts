// In English and in the invariant culture, .NET searches by codes until it meets a character that is not plain ASCII.
// Each function here gives no answer where it does, and the culture's own search then starts over.
import { hasLanguage } from "../../ground/casing";
import { Code } from "../../ground/code";
import { CompareOptions } from "../../ground/enums";
import { hasOption, type Search } from "./options";
import { commonLength, findCodes, indexFrom, type Side } from "./ordinal";

function isPlain(code: number): boolean {
  return code <= Code.Tilde && (code >= Code.Space || (code >= Code.Tab && code <= Code.CarriageReturn));
}

function goesByCodes({ culture, options }: Search): boolean {
  return (culture === "" || hasLanguage(culture, "en")) && !hasOption(options, CompareOptions.IgnoreSymbols);
}

function ignoresCase(options: CompareOptions): boolean {
  return hasOption(options, CompareOptions.IgnoreCase);
}

/** Whether the `count` characters at a side of a text are plain, or all if there are fewer. */
function isPlainAt(side: Side, text: string, count: number): boolean {
  for (let place = Math.min(count, text.length) - 1; place >= 0; place--) {
    if (!isPlain(text.charCodeAt(indexFrom(side, text, place)))) return false;
  }
  return true;
}

export function findInEnglish(side: Side, source: string, search: Search): number | undefined {
  const { value, options } = search;
  if (!goesByCodes(search) || !isPlainAt(side, value, value.length)) return undefined;
  const index = findCodes(side, source, value, ignoresCase(options), isPlain);
  if (index === undefined || index < 0) return index;
  // What follows the match can be an accent of its last letter.
  const end = index + value.length;
  return end === source.length || isPlain(source.charCodeAt(end)) ? index : undefined;
}

export function hasAffixInEnglish(side: Side, source: string, search: Search): boolean | undefined {
  const { value, options } = search;
  if (!goesByCodes(search)) return undefined;
  const common = commonLength(side, source, value, ignoresCase(options));
  const isSettled = isPlainAt(side, source, common + 1) && isPlainAt(side, value, common + 1);
  return isSettled ? common === value.length : undefined;
}
