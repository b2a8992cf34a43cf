// Tells formats that the library accepts, but that were plainly written for something else.

/** With blanks in the place of what is quoted or escaped, which is literal on purpose. */
function unquoted(format: string): string {
  return format.replace(/'[^']*'|"[^"]*"|\\./g, (quoted) => " ".repeat(quoted.length));
}

/** A culture's name as people write one, in a language that `Intl` knows. */
export function isCultureName(text: string): boolean {
  const isWellFormed = /^[a-z]{2,3}(-[A-Z][a-z]{3})?(-([A-Z]{2}|[a-z]{2}|\d{3}))?$/.test(text);
  return isWellFormed && Intl.NumberFormat.supportedLocalesOf(text.split("-")[0]).length > 0;
}

/** "ms", "tt" and "my-MM" name cultures too, but as a date's format they are fields. */
export function hasOnlyDateFields(format: string): boolean {
  return /^[dfFghHKmMstyz-]+$/.test(format);
}

/** Whether a format has fields of a date, with no word and no place for a digit. */
export function isDateFormat(format: string): boolean {
  const bare = unquoted(format);
  return /^[dDfFgHhKMmsStTyYzZ\W]+$/.test(bare) && !bare.includes("#") && /yy|YY|MM|dd|DD|HH|hh|mm|ss/.test(bare);
}

/** A standard format with a precision, or a picture of digits. A date writes either as it is. */
export function isNumberFormat(format: string): boolean {
  return /^[BCDEFGNPX]\d+$/i.test(format) || /^[#,]*[0#][0#,.%]+$/.test(format);
}

interface Slip {
  /** Matches the letters to replace. */
  pattern: RegExp;
  instead: string;
  effect: string;
}

const LITERAL = "is literal text in .NET";

const MINUTE = "is the minute";

/** The tokens of moment and Day.js, and then months and minutes mixed up. */
const SLIPS: Slip[] = [
  { pattern: /YYYY/g, instead: "yyyy", effect: LITERAL },
  { pattern: /(?<!Y)YY(?!Y)/g, instead: "yy", effect: LITERAL },
  // DD-MM and YYYYMMDD, but no word such as ADDED.
  { pattern: /(?<=\b|M)DD(?=\b|[MTH])/g, instead: "dd", effect: LITERAL },
  // MMMM Do, and D MMM.
  { pattern: /(?<=M\W+)Do?\b|\bDo?(?=\W+M)/g, instead: "d", effect: LITERAL },
  // ss.SSS
  { pattern: /(?<=ss\W?)SSS/g, instead: "fff", effect: LITERAL },
  // h:mm A
  { pattern: /(?<=:(mm|ss) ?)[Aa]$/g, instead: "tt", effect: LITERAL },
  // yyyy-mm-dd
  { pattern: /(?<=yy[-/.]?)mm(?=[-/.]?dd)/g, instead: "MM", effect: MINUTE },
  // dd.mm.yyyy, and mm/dd/yyyy
  { pattern: /(?<=d[-/.])mm(?=[-/.]yy)|^mm(?=[-/.]dd?[-/.]yy)/g, instead: "MM", effect: MINUTE },
  // HH:MM
  { pattern: /(?<=[hH]:)MM(?!M)/g, instead: "mm", effect: "is the month" },
];

export interface Correction {
  /** The first wrong letters, and what they do. */
  letters: string;
  effect: string;
  format: string;
}

/** The format that the author of a custom date format meant, if it has one of the common slips. */
export function correctDateFormat(format: string): Correction | undefined {
  if (format.length === 1) return undefined;
  const bare = unquoted(format);
  const found = SLIPS.flatMap((slip) => [...bare.matchAll(slip.pattern)].map((match) => ({ slip, match })));
  if (found.length === 0) return undefined;
  found.sort((left, right) => left.match.index - right.match.index);
  const corrected = found.reduceRight(
    (text, { slip, match }) => text.slice(0, match.index) + slip.instead + text.slice(match.index + match[0].length),
    format,
  );
  return { letters: found[0].match[0], effect: found[0].slip.effect, format: corrected };
}
