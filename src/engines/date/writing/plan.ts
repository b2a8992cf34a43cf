// Compiles a date format, for one culture and one kind of value, to the steps that write it.

import type { CalendarSystem } from "../../../ground/calendar-system";
import type { DateData } from "../../../ground/culture-data";
import { misfit } from "../../../ground/errors";
import { planCache, planOf } from "../../../ground/plans";
import type { MomentKind } from "../moment";
import { type PatternPart, resolvePattern } from "../pattern";
import { SPECIFIERS } from "../specifiers";
import { fixedWriterOf, isUniversalFormat } from "../standard-formats";
import { MALFORMED } from "../tokens";
import type { FieldWriter } from "./field-writer";
import type { FixedWriter } from "./fixed-formats";
import { FieldWriters } from "./specifier-writers";
import { append, emptySteps, type Steps } from "./steps";

export interface WritePlan {
  pattern: string;
  cultureName: string;
  calendar: CalendarSystem;
  steps: Steps;
  /** A quicker way to the same text. */
  fixedWriter: FixedWriter | undefined;
  /** Whether a step needs the calendar's date, so that a day which the calendar lacks is an error. */
  needsDate: boolean;
  needsTime: boolean;
  needsFraction: boolean;
  needsOffset: boolean;
  /** Whether the value is converted to UTC first. */
  isUniversal: boolean;
  /** Where the pattern is malformed. As in .NET, that is reported after a date that the steps before it lack. */
  fault: PatternPart | undefined;
}

const MAXIMUM_WRITTEN_LENGTH = 10_000_000;

/** A format's plans, by the kind of value. */
const WRITE_PLANS = /* @__PURE__ */ planCache<DateData, (WritePlan | undefined)[]>("date format", () => []);

export function writePlan(format: string, data: DateData, kind: MomentKind): WritePlan {
  const plans = planOf(WRITE_PLANS, data, format);
  plans[kind] ??= compile(format, data, kind);
  return plans[kind];
}

function compile(format: string, culture: DateData, kind: MomentKind): WritePlan {
  const { pattern, data, parts } = resolvePattern(format, culture, kind);
  const writers = new FieldWriters(data, kind);
  const known = new Map<string, FieldWriter | string>();
  const steps = emptySteps();
  let fault: PatternPart | undefined;
  let longestText = 0;
  for (const part of parts) {
    if (part.specifier === MALFORMED) {
      fault = part;
      break;
    }
    const next = writerOf(part, writers, known);
    longestText += typeof next === "string" ? next.length : next.longest;
    if (longestText > MAXIMUM_WRITTEN_LENGTH) {
      throw misfit("format", pattern, part.position, "its end: a date's text is limited to 10,000,000 characters");
    }
    append(steps, next);
  }
  return {
    pattern,
    cultureName: data.cultureName,
    calendar: writers.calendar,
    steps,
    fixedWriter: fixedWriterOf(format, kind),
    needsDate: writers.needsDate,
    needsTime: writers.needsTime,
    needsFraction: writers.needsFraction,
    needsOffset: writers.needsOffset,
    isUniversal: isUniversalFormat(format, kind),
    fault,
  };
}

/** The writer of a field, which is made once for each way of spelling it, or the text of a literal. */
function writerOf(
  part: PatternPart,
  writers: FieldWriters,
  known: Map<string, FieldWriter | string>,
): FieldWriter | string {
  const write = SPECIFIERS[part.specifier]?.write;
  if (!write) return part.text;
  const spelling = `${part.specifier}${part.repeats} ${part.isGenitive} ${part.precedesYearSign}`;
  const writer = known.get(spelling) ?? write(writers, part);
  known.set(spelling, writer);
  return writer;
}
