// Asking Intl about a zone takes microseconds, so its answers are kept for each span of a few days.
import { remember, ZONES } from "./cache";

/** An answer for an instant in milliseconds, which changes only at a zone's transitions. */
type AnswerAt = (instant: number) => number;

/** The answer for a whole span, or the two on either side of its transition. */
type Span = number | { before: number; transition: number; after: number };

/** 2^18 seconds, or 3.1 days. The closest two transitions of any zone in the IANA database are almost a week apart. */
const SPAN_MILLISECONDS = 262_144_000;
/** A row is one entry of the cache, which so holds a thousand years. */
const SPANS_PER_ROW = 32;

export function remembered(answerAt: AnswerAt): AnswerAt {
  const rows = new Map<number, Span[]>();
  return (instant) => {
    const index = Math.floor(instant / SPAN_MILLISECONDS);
    const rowIndex = Math.floor(index / SPANS_PER_ROW);
    const row = rows.get(rowIndex) ?? remember(ZONES, rows, rowIndex, new Array<Span>(SPANS_PER_ROW));
    const column = index - rowIndex * SPANS_PER_ROW;
    row[column] ??= measureSpan(index * SPAN_MILLISECONDS, answerAt);
    const span = row[column];
    if (typeof span === "number") return span;
    return instant < span.transition ? span.before : span.after;
  };
}

function measureSpan(start: number, answerAt: AnswerAt): Span {
  const before = answerAt(start);
  const after = answerAt(start + SPAN_MILLISECONDS);
  if (before === after) return before;
  // Bisection finds the last second before the transition.
  let last = start;
  for (let step = SPAN_MILLISECONDS / 2; step >= 1000; step /= 2) {
    if (answerAt(last + step) === before) last += step;
  }
  return { before, transition: last + 1000, after };
}
