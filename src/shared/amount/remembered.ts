// What a call has worked out about a culture, kept for the next. It goes with the culture's data, as a plan does.

import { PLANS, remember } from "../../ground/cache";
import type { NumberData } from "../../ground/culture-data";
import { planCache, planOf } from "../../ground/plans";

/** A topic, and then all that the answer depends on beside the culture. Joining them into one key would be slow. */
export type Question = readonly (string | number)[];

interface Branch {
  answer: unknown;
  branches: Map<string | number, Branch> | undefined;
}

function createBranch(): Branch {
  return { answer: undefined, branches: undefined };
}

const ANSWERS = /* @__PURE__ */ planCache<NumberData, Branch>("answers", createBranch);

export function remembered<Answer>(data: NumberData, question: Question, find: () => Answer): Answer {
  let branch = planOf(ANSWERS, data, "");
  for (const part of question) {
    branch.branches ??= new Map();
    branch = branch.branches.get(part) ?? remember(PLANS, branch.branches, part, createBranch());
  }
  branch.answer ??= find();
  return branch.answer as Answer;
}
