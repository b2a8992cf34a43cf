import { wrongArgument } from "../../ground/errors";
import { attempt } from "../../ground/intl/formatters";
import { type Amount, placesOf, pluralOperand, readAmount, type Signed, shifted } from "../../shared/amount/amount";
import { compactPhrase } from "../../shared/amount/compact";
import { currencyWords, type Phrase } from "../../shared/amount/phrases";
import { type NumberStyle, phraseOfNumber } from "../../shared/amount/wording";
import { type Rounded, writeMagnitude } from "../../shared/amount/write";
import { type CurrencyLike, checkCurrency } from "../../shared/currencies/currencies";
import { layoutFor } from "./layout";
import { type MoneyOptions, type MoneySettings, moneySettings } from "./options";
import { roundCompact, roundInFull } from "./shown-digits";

/** A piece of a formatted amount. */
export interface MoneyPart {
  /** What the piece is, under the name that `Intl.NumberFormat` gives it. */
  type: "currency" | "integer" | "group" | "decimal" | "fraction" | "compact" | "minusSign" | "plusSign" | "literal";
  /** Its text. */
  value: string;
}

/** The number that is shown, and the words around it: a compact number's, and the currency's name. */
interface Shown {
  rounded: Rounded;
  phrase: Phrase;
}

const BARE_NUMBER: Phrase = [{ type: "number", value: "" }];

/**
 * An amount in any currency. The currency gives the symbol and digits, the culture the layout; options override both.
 *
 * @example formatMoney(1234.5, "EUR", { culture: "de-DE" }) // "1.234,50 €"
 * @throws ArgumentException for an unknown currency, or an amount that is not finite.
 */
export function formatMoney(amount: Amount, currency: CurrencyLike, options?: MoneyOptions): string {
  const settings = moneySettings(checkCurrency(currency), options);
  const shown = show(amount, settings);
  const isPlain = shown.phrase === BARE_NUMBER && settings.zeros === undefined;
  return isPlain
    ? plainText(shown.rounded, settings)
    : partsOf(shown, settings).reduce((text, { value }) => text + value, "");
}

/** `formatMoney`, as pieces to style. */
export function formatMoneyToParts(amount: Amount, currency: CurrencyLike, options?: MoneyOptions): MoneyPart[] {
  const settings = moneySettings(checkCurrency(currency), options);
  return partsOf(show(amount, settings), settings);
}

function show(amount: Amount, settings: MoneySettings): Shown {
  return settings.compact ? showCompact(amount, settings) : showInFull(amount, settings);
}

/** Most amounts have no words around them, and their text needs no parts. */
function plainText(rounded: Rounded, settings: MoneySettings): string {
  const { decimalSeparator: decimal, groupSeparator: group, data, grouping } = settings;
  const number = writeMagnitude(rounded, { decimal, group, groupSizes: data.lookUp("CurrencyGroupSizes") }, grouping);
  let text = "";
  for (const mark of layoutFor(rounded[0], settings)) text += mark === "n" ? number : partOfMark(mark, settings).value;
  return text;
}

function partsOf({ rounded, phrase }: Shown, settings: MoneySettings): MoneyPart[] {
  const digits = digitParts(rounded, settings);
  const layout = layoutFor(rounded[0], settings);
  // A sign stays beside the number where a name comes first: "dola za Marekani -2.50".
  const isSignInside = phrase[0].type === "currency" && !settings.compact && !layout.includes("(");
  return isSignInside
    ? inPhrase(phrase, inLayout(layout, digits, settings))
    : inLayout(layout, inPhrase(phrase, digits), settings);
}

function inPhrase(phrase: Phrase, number: MoneyPart[]): MoneyPart[] {
  if (phrase === BARE_NUMBER) return number;
  const parts: MoneyPart[] = [];
  for (const { type, value } of phrase) {
    if (type === "number") parts.push(...number);
    else parts.push({ type, value } as MoneyPart);
  }
  return parts;
}

function inLayout(layout: string, number: MoneyPart[], settings: MoneySettings): MoneyPart[] {
  const parts: MoneyPart[] = [];
  for (const mark of layout) {
    if (mark === "n") parts.push(...number);
    else parts.push(partOfMark(mark, settings));
  }
  return parts;
}

function partOfMark(mark: string, { symbol, data }: MoneySettings): MoneyPart {
  switch (mark) {
    case "$":
      return { type: "currency", value: symbol };
    case "-":
      return { type: "minusSign", value: data.lookUp("NegativeSign") };
    case "+":
      return { type: "plusSign", value: data.lookUp("PositiveSign") };
    default:
      return { type: "literal", value: mark };
  }
}

function majorUnits(amount: Amount, { minorUnits, currency }: MoneySettings): Signed {
  const value = readAmount(amount, "the amount");
  if (!minorUnits) return value;
  if (placesOf(value) > 0) throw wrongArgument("the amount", "a whole number of minor units", amount.toString());
  return shifted(value, -currency.minorUnits);
}

function showInFull(amount: Amount, settings: MoneySettings): Shown {
  const { zeros, data } = settings;
  const rounded = roundInFull(amount, majorUnits(amount, settings), settings);
  if (settings.display !== "name") return { rounded, phrase: BARE_NUMBER };
  const [value, places] = rounded;
  const shownPlaces = zeros !== undefined && placesOf(value) === 0 ? 0 : places;
  const phrase = withName(settings, (style) =>
    style ? phraseOfNumber(data, pluralOperand(value), shownPlaces, style) : BARE_NUMBER,
  );
  return { rounded, phrase };
}

function showCompact(amount: Amount, settings: MoneySettings): Shown {
  const compacted = roundCompact(majorUnits(amount, settings), settings);
  const phrase = withName(settings, (style) => compactPhrase(compacted, settings.data, "short", style));
  return { rounded: compacted.rounded, phrase };
}

/** Adds the currency's name if it is shown: where the language puts it, in the form that the number calls for. */
function withName({ display, currency }: MoneySettings, phraseFor: (style?: NumberStyle) => Phrase): Phrase {
  if (display !== "name") return phraseFor();
  const options = () => ({ style: "currency", currency: currency.code, currencyDisplay: "name" });
  const style = { name: ["currency", currency.code], options };
  const named = currency.name === undefined ? attempt(() => phraseFor(style)) : undefined;
  const words = currencyWords(named ?? []);
  if (named && words.length === 1) return named;
  const name = words.pop() ?? currency.name ?? currency.code;
  return [...phraseFor(), { type: "literal", value: " " }, { type: "currency", value: name }];
}

function digitParts(rounded: Rounded, settings: MoneySettings): MoneyPart[] {
  const invariant = { decimal: ".", group: ",", groupSizes: settings.data.lookUp("CurrencyGroupSizes") };
  const text = writeMagnitude(rounded, invariant, settings.grouping);
  const point = rounded[1] > 0 ? text.length - rounded[1] - 1 : text.length;

  const parts: MoneyPart[] = [];
  let start = 0;
  for (let comma = text.indexOf(","); comma >= 0; comma = text.indexOf(",", start)) {
    parts.push({ type: "integer", value: text.slice(start, comma) }, { type: "group", value: settings.groupSeparator });
    start = comma + 1;
  }
  parts.push({ type: "integer", value: text.slice(start, point) });

  const decimals = text.slice(point + 1);
  const isWhole = placesOf(rounded[0]) === 0;
  const fraction = decimals && isWhole ? (settings.zeros ?? decimals) : decimals;
  if (fraction) {
    parts.push({ type: "decimal", value: settings.decimalSeparator }, { type: "fraction", value: fraction });
  }
  return parts;
}
