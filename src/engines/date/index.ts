// What the entry points may use of this engine.

export { allPatterns } from "./all-patterns";
export { createDuration } from "./duration";
export { dateOfMoment, momentOfDate } from "./javascript-values";
export { offsetOf, toUniversal } from "./local-time";
export {
  createMoment,
  DATE_ONLY,
  type DaysAndTicks,
  LOCAL,
  MILLISECONDS_PER_DAY,
  type Moment,
  type MomentKind,
  millisecondsOf,
  momentAt,
  splitTime,
  TICKS_PER_HOUR,
  TICKS_PER_MILLISECOND,
  TICKS_PER_SECOND,
  TIME_ONLY,
  UNSPECIFIED,
  UTC,
  WITH_OFFSET,
  weekdayOf,
} from "./moment";
export { LITERAL, type PatternPart, resolvePattern } from "./pattern";
export { isInRange, MOST_OFFSET_MINUTES } from "./range";
export { standardPattern } from "./standard-formats";
export type { TemporalValue } from "./temporal";
export { MALFORMED, tokenize } from "./tokens";
export { trimmedFractionText, writeOffset } from "./writing/digits";
export { writeIsoDate } from "./writing/fixed-formats";
export { formatMoment } from "./writing/write-moment";
