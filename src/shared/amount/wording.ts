// Intl's words around a number. Cutting a text into parts takes Intl five times as long as writing it, so the words are
// kept under the shape of the text: "0,0 Mio." for every number of millions.

import { PLANS, remember } from "../../ground/cache";
import type { NumberData } from "../../ground/culture-data";
import type { Part } from "../../ground/intl/formatters";
import { markNumber, numberFormatter, type Phrase } from "./phrases";
import { type Question, remembered } from "./remembered";

/** One of Intl's formatters, with the phrases that it has given. */
export interface Wording<Formatter> {
  formatter: Formatter;
  byShape: Map<string, Phrase>;
}

/** `name` stands for all the options of the formatter. */
export function wordingOf<Formatter>(data: NumberData, name: Question, create: () => Formatter): Wording<Formatter> {
  return remembered(data, name, () => ({ formatter: create(), byShape: new Map() }));
}

export function phraseOfText({ byShape }: Wording<unknown>, text: string, partsOf: () => Part[]): Phrase {
  const shape = text.replace(/\p{Nd}+/gu, "0");
  return byShape.get(shape) ?? remember(PLANS, byShape, shape, markNumber(partsOf()));
}

/** Options of `Intl.NumberFormat`, under a name that no others have. */
export interface NumberStyle {
  name: Question;
  options(): object;
}

/** The words for a magnitude that is shown with so many places. */
export function phraseOfNumber(data: NumberData, magnitude: number, places: number, style: NumberStyle): Phrase {
  const wording = wordingOf(data, ["number", places, ...style.name], () =>
    numberFormatter(data.cultureName, places, style.options()),
  );
  const { formatter } = wording;
  return phraseOfText(wording, formatter.format(magnitude), () => formatter.formatToParts(magnitude));
}
