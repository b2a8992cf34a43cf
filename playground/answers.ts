// Puts a question to each culture, with Intl's data and with the pinned data.
import { frameworkCulture } from "../src/entries/framework";
import type { Provider } from "../src/index";
import type { Culture } from "./cultures";
import { messageOf, type Question } from "./question";
import { entered } from "./state";

export interface Answer {
  /** The result, or the type of the error. */
  text: string;
  /** The message of an error. */
  fault?: string;
}

export interface Row {
  culture: Culture;
  fromIntl: Answer | undefined;
  fromPinned: Answer | undefined;
}

export const isFramework = () => entered("rules") === "framework";

export function withChosenRules(culture: Provider): Provider {
  return isFramework() ? frameworkCulture(culture) : culture;
}

export function rowFor(culture: Culture, question: Question | undefined): Row {
  const answerOn = (source: Provider | undefined) => (question && source ? answerTo(question, source) : undefined);
  return { culture, fromIntl: answerOn(culture.onIntl), fromPinned: answerOn(culture.onPinnedData) };
}

export function answerTo(question: Question, culture: Provider): Answer {
  try {
    return { text: question.answer(withChosenRules(culture)) };
  } catch (error) {
    return { text: (error as Error).name, fault: messageOf(error) };
  }
}

export function sourcesDiffer({ fromIntl, fromPinned }: Row): boolean {
  return fromIntl !== undefined && fromPinned !== undefined && fromIntl.text !== fromPinned.text;
}

/** What .NET gives, as far as the page knows. */
export function textOf({ fromIntl, fromPinned }: Row): string | undefined {
  return (fromPinned ?? fromIntl)?.text;
}
