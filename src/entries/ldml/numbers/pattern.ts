// What the parts of a number pattern mean, as in ICU.

import { digitsOf, type Section } from "../../../engines/number";
import type { NumberData } from "../../../ground/culture-data";
import { misfit } from "../../../ground/errors";
import { placesOf, type Signed, toNumber } from "../../../shared/amount/amount";
import { type LdmlToken, withinLimit } from "../tokens";
import { needsSpaceBesideDigit, type ShownCurrency } from "./currency";
import {
  type Affixes,
  ALL_PLACES,
  groupedDigits,
  type NumberFormat,
  type NumberLayout,
  singleLayout,
  withMinusSign,
} from "./layout";
import { isCurrencySign, type PatternSection, sectionsOf, shapeOf, textOf } from "./sections";
import { shownValue, writeInLayout } from "./write";

interface Context {
  pattern: string;
  data: NumberData;
  currency: ShownCurrency;
  /** What `¤¤¤` stands for. */
  currencyName: string;
}

/** The placeholders of a mantissa, without the commas and the literal text among them. */
interface Placeholders {
  integer: string;
  fraction: string;
  hasPoint: boolean;
}

const ZERO: Signed = { negative: false, figures: "", point: 0 };

/** Counts that between them take every plural form of every language. */
const PLURAL_SAMPLES = [100, 0, 1, 2, 3, 6, 11, 1e6];

/** `adjust` applies the options to a layout. */
export function patternFormat(
  pattern: string,
  data: NumberData,
  currency: ShownCurrency,
  adjust: (layout: NumberLayout) => NumberLayout,
): NumberFormat {
  // "X8" is a standard format that is not served here, rather than an X before a multiple of eight.
  if (/^[a-z]0*[1-9]\d*$/i.test(pattern)) throw misfit("format", pattern, 0, "one of the letters ACDEFGNP");
  const sections = sectionsOf(pattern);
  const layoutWith = (currencyName: string) => adjust(layoutOf(sections, { pattern, data, currency, currencyName }));
  const plain = layoutWith("");
  if (!pattern.includes("¤¤¤")) return singleLayout(plain);

  const nameFor = (shown: Signed) =>
    currency.nameBeside(Math.abs(toNumber(shown)), Math.max(placesOf(shown), plain.digits.fewestPlaces));
  const names = [0, 2].flatMap((places) => PLURAL_SAMPLES.map((count) => currency.nameBeside(count, places)));
  return {
    layouts: [...new Set(names)].map(layoutWith),
    layoutFor: (value) => layoutWith(nameFor(shownValue(value, plain))),
  };
}

/** The negative section gives only the texts around the digits. */
function layoutOf([positive, negative, zero]: (PatternSection | undefined)[], context: Context): NumberLayout {
  if (!positive?.mantissa.length) throw misfit("pattern", context.pattern, 0, "a number pattern, with 0, # or @");
  const layout = sectionLayout(positive, context, [positive, negative].some(showsCurrency));
  if (negative) layout.negative = affixesOf(negative, context);
  if (zero) {
    layout.zeroText = zero.mantissa.length
      ? writeInLayout(ZERO, sectionLayout(zero, context, showsCurrency(zero)))
      : affixText(zero.prefix, context);
  }
  return layout;
}

function showsCurrency(section: PatternSection | undefined): boolean {
  return section !== undefined && [...section.prefix, ...section.mantissa, ...section.suffix].some(isCurrencySign);
}

function sectionLayout(section: PatternSection, context: Context, isCurrency: boolean): NumberLayout {
  const positive = affixesOf(section, context);
  const digits = isCurrency ? context.currency.digits() : groupedDigits(context.data, "Number");
  const layout: NumberLayout = { positive, negative: withMinusSign(positive, context.data), digits };

  // In "0¤00" the currency stands for the point.
  const currencyPoint = section.mantissa.find(({ symbol }) => symbol === "¤");
  if (currencyPoint) digits.decimalMark = currencyText(currencyPoint, context);
  const shape = shapeOf(section.mantissa).replace("¤", ".");
  const placeholders = checkedPlaceholders(shape, section, context);

  digits.power = powerOf(shapeOf([...section.prefix, ...section.mantissa, ...section.suffix]));
  digits.groupSizes = groupSizesOf(shape);
  if (shape.includes("@")) countSignificantDigits(layout, placeholders);
  else countDigits(layout, placeholders);
  if (section.exponent) addExponent(layout, section.exponent, placeholders, context.data);
  if (/[^\d#@.,]/.test(shape)) insertLiterals(digits, shape, section, placeholders, context);
  if (section.padding) layout.padding = { ...section.padding, width: widthOf(section) };
  return layout;
}

function checkedPlaceholders(shape: string, { mantissa, exponent }: PatternSection, context: Context): Placeholders {
  const refuse = (index: number, expected: string) =>
    misfit("pattern", context.pattern, mantissa[index].position, expected);
  const point = shape.indexOf(".");
  if (shape.lastIndexOf(".") > point) throw refuse(shape.lastIndexOf("."), "only one point");
  if (point >= 0 && shape.lastIndexOf(",") > point) throw refuse(shape.lastIndexOf(","), "no group after the point");
  if (/,[,.]/.test(shape)) throw refuse(shape.search(/,[,.]/) + 1, "0 or # after ,");
  if (exponent && /[^\d#@.]/.test(shape)) throw refuse(shape.search(/[^\d#@.]/), "only digits before an exponent");
  const bare = shape.replace(/[^\d#@.]/g, "");
  if (bare.includes("@") && !/^#*@+#*$/.test(bare))
    throw refuse(shape.indexOf("@"), "one run of @, with only # beside it");
  const [integer, fraction = ""] = bare.split(".");
  return { integer, fraction, hasPoint: point >= 0 };
}

function powerOf(shape: string): number {
  if (shape.includes("%")) return 2;
  return shape.includes("‰") ? 3 : 0;
}

/** The last group gives the first size, and the one before it the size that repeats. */
function groupSizesOf(shape: string): number[] {
  const [integer] = shape.replace(/[^\d#@.,]/g, "").split(".");
  const groups = integer.split(",").slice(1);
  return groups
    .slice(-2)
    .reverse()
    .map((group) => group.length);
}

/** Every digit from the first 0 to the point is required, and so is every one from the point to the last 0. */
function requiredDigits({ integer, fraction }: Placeholders): { integer: number; fraction: number } {
  let places = fraction.length;
  while (fraction[places - 1] === "#") places--;
  return { integer: integer.replace(/^#+/, "").length, fraction: places };
}

function countDigits(layout: NumberLayout, placeholders: Placeholders): void {
  const { integer, fraction, hasPoint } = placeholders;
  const required = requiredDigits(placeholders);
  const { digits } = layout;
  // With no 0 at all, "#.##" shows one before the point, and ".##" one after it.
  digits.fewestPlaces = integer ? required.fraction : Math.max(required.fraction, 1);
  digits.fewestDigits = digits.fewestPlaces ? required.integer : Math.max(required.integer, 1);
  digits.mostPlaces = fraction.length;
  layout.alwaysShowsPoint = hasPoint && !fraction;
  if (/[1-9]/.test(integer + fraction)) layout.increment = digitsOf(`${integer}.${fraction}`.replace(/#/g, "0"));
}

function countSignificantDigits(layout: NumberLayout, { integer }: Placeholders): void {
  layout.significant = { fewest: integer.replace(/#/g, "").length, most: integer.length - integer.indexOf("@") };
}

/** ICU takes a longer integer part for no wish to have the exponent a multiple of its length. */
const LONGEST_ENGINEERING_PART = 8;

function addExponent(layout: NumberLayout, text: string, placeholders: Placeholders, { lookUp }: NumberData): void {
  const { integer, fraction } = placeholders;
  const required = layout.significant ? 1 : requiredDigits(placeholders).integer;
  const isEngineering = !layout.significant && integer.length > required && integer.length <= LONGEST_ENGINEERING_PART;
  layout.exponent = {
    mark: text[0],
    plusSign: text.includes("+") ? lookUp("PositiveSign") : "",
    minusSign: lookUp("NegativeSign"),
    fewestDigits: text.length - text.indexOf("0"),
    integerDigits: isEngineering ? integer.length : required,
    isEngineering,
  };
  layout.digits.fewestDigits = isEngineering ? 1 : required;
  if (layout.significant || layout.increment) return;

  // Before an exponent, the placeholders count significant digits: "##0.##E0" has at most three.
  const { fewestPlaces } = layout.digits;
  if (required || fewestPlaces) {
    const leading = isEngineering ? Math.min(required, 1) : required;
    layout.significant = { fewest: leading + fewestPlaces, most: required + fraction.length };
  } else {
    layout.significant = { fewest: 1, most: fraction ? fraction.length + 1 : ALL_PLACES };
  }
}

/** ICU has no text among the digits. As in .NET, "(###) ###-####" keeps it in its place. */
function insertLiterals(
  digits: Section,
  shape: string,
  { mantissa }: PatternSection,
  { integer }: Placeholders,
  context: Context,
): void {
  const isLiteral = (index: number) => !/[\d#@.,]/.test(shape[index]);
  const literals = affixPieces(
    mantissa.filter((_, index) => isLiteral(index)),
    context,
  );
  const texts = [""];
  for (let index = 0; index < shape.length; index++) {
    if (isLiteral(index)) texts[texts.length - 1] += literals.shift();
    else if (shape[index] !== ",") texts.push("");
  }
  digits.texts = texts;
  digits.integerPlaces = integer.length;
}

/** Padding fills the text up to the length of its pattern. */
function widthOf({ prefix, mantissa, exponent, suffix }: PatternSection): number {
  return [...textOf([...prefix, ...mantissa, ...suffix])].length + exponent.length;
}

function affixesOf(section: PatternSection, context: Context): Affixes {
  const prefix = affixText(section.prefix, context);
  const suffix = affixText(section.suffix, context);
  return {
    prefix,
    suffix,
    spaceAfterPrefix: section.prefix.at(-1)?.symbol === "¤" && needsSpaceBesideDigit([...prefix].at(-1)),
    spaceBeforeSuffix: section.suffix[0]?.symbol === "¤" && needsSpaceBesideDigit([...suffix][0]),
  };
}

const SYMBOLS: Record<string, "PercentSymbol" | "PerMilleSymbol" | "NegativeSign" | "PositiveSign" | undefined> = {
  "%": "PercentSymbol",
  "‰": "PerMilleSymbol",
  "-": "NegativeSign",
  "+": "PositiveSign",
};

/** What each token of literal text stands for in the culture. */
function affixPieces(tokens: LdmlToken[], context: Context): string[] {
  const translate = (token: LdmlToken) => {
    if (isCurrencySign(token)) return currencyText(token, context);
    const property = SYMBOLS[token.symbol];
    return property ? context.data.lookUp(property) : token.text;
  };
  return withinLimit(tokens.map(translate));
}

function affixText(tokens: LdmlToken[], context: Context): string {
  return affixPieces(tokens, context).join("");
}

function currencyText({ symbol, text, position }: LdmlToken, { pattern, currency, currencyName }: Context): string {
  if (text.length === 1) return currency.symbol();
  if (text.length === 2 || symbol === "$") return currency.code();
  if (text.length === 3) return currencyName;
  if (text.length === 5) return currency.narrowSymbol();
  throw misfit("pattern", pattern, position, "one, two, three or five currency signs");
}
