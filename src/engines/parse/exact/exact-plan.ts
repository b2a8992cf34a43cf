// Compiles a format, for one culture, to the steps that read it.

import type { CalendarSystem } from "../../../ground/calendar-system";
import type { DateData } from "../../../ground/culture-data";
import { DateTimeStyles } from "../../../ground/enums";
import { planCache, planOf } from "../../../ground/plans";
import { followsFramework } from "../../../ground/runtime";
import { type Field, FRACTION_DIGITS } from "../../date/field";
import { hasDateAndTime, type MomentKind, UNSPECIFIED, WITH_OFFSET } from "../../date/moment";
import { SPECIFIERS } from "../../date/specifiers";
import { dataFor, isUniversalFormat, standardPattern } from "../../date/standard-formats";
import { forEachToken, MALFORMED, type Token } from "../../date/tokens";
import { trimEnd, trimStart } from "../cursor";
import { readIsoShape, readRfc1123Shape } from "../wire-shape";
import { gmtStep, isQuote, literalStep, resumptionAfter } from "./literals";
import { type PlainReader, plainReaderOf } from "./plain";
import { createStep, fieldName, type ReadStep } from "./read-step";
import { StepReaders } from "./readers";
import { isStrict, makeStrict } from "./strict-shapes";

export interface ExactPlan {
  steps: ReadStep[];
  calendar: CalendarSystem;
  /** Whether the text is in UTC without saying so. */
  isUniversal: boolean;
  /** A quicker way to the same value, for a text that plainly fits. */
  readPlainly: PlainReader | undefined;
}

/** A plan depends on whether there are no styles at all, and otherwise on the styles for white space alone. */
interface Variants {
  strict: ExactPlan | undefined;
  byWhiteSpace: (ExactPlan | undefined)[];
}

/** A format's plans, by the kind of value. */
const EXACT_PLANS = /* @__PURE__ */ planCache<DateData, (Variants | undefined)[]>("exact date format", () => []);

export function exactPlan(format: string, data: DateData, styles: number, kind: MomentKind): ExactPlan {
  const plans = planOf(EXACT_PLANS, data, format);
  plans[kind] ??= { strict: undefined, byWhiteSpace: [] };
  const variants = plans[kind];
  if (isStrict(styles, kind)) {
    variants.strict ??= compile(format, data, styles, kind);
    return variants.strict;
  }
  const whiteSpace = styles & DateTimeStyles.AllowWhiteSpaces;
  variants.byWhiteSpace[whiteSpace] ??= compile(format, data, styles, kind);
  return variants.byWhiteSpace[whiteSpace];
}

function compile(format: string, culture: DateData, styles: number, kind: MomentKind): ExactPlan {
  const data = dataFor(format, culture);
  const isFramework = followsFramework(culture);
  const pattern = trimPattern(format.length === 1 ? patternOfLetter(format, data, kind) : format, styles);
  const steps =
    format === "U" && kind === WITH_OFFSET
      ? [refusal("a format other than U, which a DateTimeOffset lacks", 0)]
      : stepsOf(pattern, data, styles, isFramework);
  if (isStrict(styles, kind) && !isFramework) makeStrict(steps, format);
  const calendar = data.calendar();
  const isUniversal = isUniversalFormat(format, kind);
  const mayBePlain = calendar.isGregorian && !isUniversal && (styles & DateTimeStyles.AllowWhiteSpaces) === 0;
  const readPlainly = shapeReaderOf(format, kind) ?? (mayBePlain ? plainReaderOf(steps, kind) : undefined);
  return { steps, calendar, isUniversal, readPlainly };
}

function shapeReaderOf(format: string, kind: MomentKind): PlainReader | undefined {
  if (!hasDateAndTime(kind)) return undefined;
  if (format === "o" || format === "O") return (text) => readIsoShape(text, FRACTION_DIGITS);
  return format === "r" || format === "R" ? (text) => readRfc1123Shape(text, kind === WITH_OFFSET) : undefined;
}

/** When parsing, every type has the letters of a `DateTime`. Only `O` and `R` are cut to a date or a time. */
function patternOfLetter(letter: string, data: DateData, kind: MomentKind): string {
  const isCutToKind = letter.toUpperCase() === "O" || letter.toUpperCase() === "R";
  return standardPattern(letter, data, isCutToKind ? kind : UNSPECIFIED);
}

/** White space at an end of the pattern goes with that of the text, also from inside a quote. */
function trimPattern(whole: string, styles: number): string {
  let pattern = whole;
  if (styles & DateTimeStyles.AllowTrailingWhite) {
    pattern = trimEnd(pattern);
    if (isQuote(pattern[pattern.length - 1])) pattern = trimEnd(pattern.slice(0, -1)) + pattern.slice(-1);
  }
  if (styles & DateTimeStyles.AllowLeadingWhite) {
    const quote = isQuote(pattern[0]) ? pattern[0] : "";
    pattern = quote + trimStart(pattern.slice(quote.length));
  }
  return pattern;
}

function stepsOf(pattern: string, data: DateData, styles: number, isFramework: boolean): ReadStep[] {
  // .NET Framework takes a genitive month in any pattern.
  const readers = new StepReaders(data, isFramework || hasDayNumber(pattern));
  // Steps that are spelled alike share what they hold, which keeps the longest patterns small.
  const known = new Map<string, ReadStep>();
  const steps: ReadStep[] = [];
  let end = 0;
  forEachToken(pattern, false, (token) => {
    const { specifier, repeats, text, position } = token;
    // GMT is several tokens, but one step.
    if (position < end) return;
    const isGmt = specifier === "G" && pattern.slice(position, position + 3).toUpperCase() === "GMT";
    end = position + (isGmt ? 3 : repeats);
    if (specifier === MALFORMED) {
      steps.push(refusal(`a format with ${text} at its position ${position}`, position));
      return;
    }
    const spelling = pattern.slice(position, end);
    const model =
      known.get(spelling) ??
      (isGmt ? gmtStep() : (specifierStep(token, spelling, readers) ?? literalStep(token, data, isFramework)));
    known.set(spelling, model);
    steps.push(createStep({ ...model, position, resumesAt: resumptionAfter(token, pattern, styles, isFramework) }));
  });
  markRepeats(steps);
  return steps;
}

function specifierStep(token: Token, spelling: string, readers: StepReaders): ReadStep | undefined {
  const step = SPECIFIERS[token.specifier]?.read(readers, token);
  if (!step) return undefined;
  const subject = step.match ? step.expected : `the ${fieldName(step.field)}`;
  step.expected = `${subject} (${spelling})`;
  return step;
}

function markRepeats(steps: ReadStep[]): void {
  const fields: Field[] = [];
  for (const step of steps) {
    if (step.match) continue;
    step.isRepeated = fields.indexOf(step.field) >= 0;
    if (!step.isRepeated) fields.push(step.field);
  }
}

/** A fault of the format is a failure once it is reached, as in .NET. */
function refusal(expected: string, position: number): ReadStep {
  return createStep({ match: fitsNothing, expected, position });
}

const fitsNothing = (): boolean => false;

/**
 * .NET looks for a day number in a way of its own: % hides the next character, as a backslash does, and either kind of
 * quote closes the other.
 */
function hasDayNumber(pattern: string): boolean {
  const withoutEscapes = pattern.replace(/[%\\][\s\S]/g, " ");
  const withoutQuotes = withoutEscapes.replace(/['"][^'"]*['"]?/g, " ");
  const days: string[] = withoutQuotes.match(/d+/g) ?? [];
  return days.some((day) => day.length <= 2);
}
