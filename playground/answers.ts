// Puts a question to each culture, with Intl's data and with the pinned data.
import { frameworkCulture } from "../src/entries/framework";
import type { Provider } from "../src/index";
import { type Culture, whilePinned } from "./cultures";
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

export function providerOf(name: string): Provider {
  return isFramework() ? frameworkCulture(name) : name;
}

export function rowsFor(cultures: Culture[], question: Question | undefined): Row[] {
  const answerIn = ({ name, isWellFormed }: Culture) =>
    question && isWellFormed ? answerTo(question, name) : undefined;
  const pinned = whilePinned(cultures, () =>
    cultures.map((culture) => (culture.isPinned ? answerIn(culture) : undefined)),
  );
  return cultures.map((culture, index) => ({ culture, fromIntl: answerIn(culture), fromPinned: pinned[index] }));
}

export function answerTo(question: Question, name: string): Answer {
  try {
    return { text: question.answer(providerOf(name)) };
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

/** Each distinct text, with the number of cultures that give it. The commonest is first. */
export function tally(rows: Row[]): [text: string, count: number][] {
  const counts = new Map<string, number>();
  for (const text of rows.flatMap((row) => textOf(row) ?? [])) counts.set(text, (counts.get(text) ?? 0) + 1);
  return [...counts].sort(([, one], [, other]) => other - one);
}
