// What a call has worked out about a culture, kept for the next. It goes with the culture's data, as a plan does.

import type { NumberData } from "../../ground/culture-data";
import { planCache, planOf } from "../../ground/plans";

const ANSWERS = /* @__PURE__ */ planCache<NumberData, { answer?: unknown }>("answers", () => ({}));

/** `question` starts with a word of its own, and names all that the answer depends on beside the culture. */
export function remembered<Answer>(data: NumberData, question: string, find: () => Answer): Answer {
  const known = planOf(ANSWERS, data, question);
  known.answer ??= find();
  return known.answer as Answer;
}
