// Whether a text starts or ends with another.
import { CompareOptions } from "../../ground/enums";
import { comparisonFor } from "./comparison";
import { type Element, isAccent } from "./elements";
import { hasAffixInEnglish } from "./english";
import { type Pattern, patternOf, type Scan, scan, scanEnd } from "./matches";
import { isOrdinal, type Search } from "./options";
import { commonLength, type Side } from "./ordinal";
import { patternOfSearch } from "./search";
import { alphabetOf, readerAt, readUnit } from "./units";

export function hasAffix(side: Side, source: string, search: Search): boolean {
  const { value, culture, options } = search;
  if (isOrdinal(options) || value === "") {
    return commonLength(side, source, value, options === CompareOptions.OrdinalIgnoreCase) === value.length;
  }
  const inEnglish = hasAffixInEnglish(side, source, search);
  if (inEnglish !== undefined) return inEnglish;
  if (options !== CompareOptions.None && options !== CompareOptions.IgnoreCase) return hasMatchAt(side, source, search);

  // With no option but case, .NET compares element by element, so an affix can end inside a ligature or a syllable.
  const pattern = patternOf(value, alphabetOf(culture, options, true));
  if (side === "start") return prefixEnd(source, pattern) !== undefined;
  return pattern.wanted.length === 0 || scanSuffix(source, pattern).endsWithPattern;
}

/** If a text starts with the elements of a pattern, and no accent follows them: the end of their last unit. */
function prefixEnd(source: string, { alphabet, wanted }: Pattern): number | undefined {
  const reader = readerAt(source, 0, alphabet);
  let matched = 0;
  let next: Element | undefined;
  while (matched < wanted.length) {
    const unit = readUnit(reader);
    if (!unit) return undefined;
    for (const element of unit.elements) {
      if (matched === wanted.length) next ??= element;
      else if (element !== wanted[matched++]) return undefined;
    }
  }
  return isAccent(next ?? reader.ahead?.elements[0]) ? undefined : reader.end;
}

function scanSuffix(source: string, pattern: Pattern): Scan {
  return scanEnd(source, pattern, pattern.value.length, ({ elementCount }) => elementCount >= pattern.wanted.length);
}

/** With other options, .NET searches, and looks at what is left beside the match. An ignored symbol counts there. */
function hasMatchAt(side: Side, source: string, search: Search): boolean {
  const pattern = patternOfSearch(search);
  // Searching backward, ICU finds a value in which nothing counts before the last character.
  if (pattern.wanted.length === 0) return side === "start" || isBlank(source.slice(-1));
  if (side === "end") {
    const { match } = scanSuffix(source, pattern);
    return match !== undefined && isBlank(source.slice(match.end));
  }
  const end = prefixEnd(source, pattern);
  const match = end === undefined ? undefined : scan(source.slice(0, end), 0, pattern, "start").match;
  return match !== undefined && isBlank(source.slice(0, match.start));
}

function isBlank(text: string): boolean {
  return text === "" || comparisonFor("", CompareOptions.None)(text, "") === 0;
}
