// Reads from Intl what .NET reads from ICU for a NumberFormatInfo.
import type { NumberProperties, Reader } from "../../ground/culture-data";
import { languageOf } from "../../ground/culture-name";
import { cachedIntl, exactLocale, intlService, type Part, partOf, supportedLocale } from "../../ground/intl/formatters";
import { type LayoutProperty, layoutsOf } from "../../ground/number-layouts";
import { codePoints } from "../../ground/unicode";
import { currencyDigits } from "./currency-digits";
import { type IntlSource, intlReader, type PropertyReaders } from "./reader";
import { currencyOf } from "./region-currency";

/** The `NumberNegativePattern` of every locale: "-n". */
const LEADING_SIGN = 1;
/** Long enough for three groups, and with a fraction. */
const SAMPLE = 1_000_000_000.5;
const PERCENT = { style: "percent" };
const ONE_PERCENT = 0.01;
const RIGHT_TO_LEFT_MARK = "\u200f";

const READERS: PropertyReaders<NumberProperties, IntlSource> = {
  NumberDecimalDigits: decimalDigits,
  NumberDecimalSeparator: (source) => partOf(numberSample(source), "decimal"),
  NumberGroupSeparator: (source) => partOf(numberSample(source), "group"),
  NumberGroupSizes: (source) => groupSizes(numberSample(source)),
  NumberNegativePattern: () => LEADING_SIGN,

  CurrencyDecimalDigits: (source) => currencyDigits(source.locale, currencyStyle(source).currency),
  CurrencyDecimalSeparator: (source) => partOf(currencySample(source), "decimal"),
  CurrencyGroupSeparator: (source) => partOf(currencySample(source), "group"),
  CurrencyGroupSizes: (source) => groupSizes(currencySample(source)),
  CurrencyNegativePattern: (source) => layoutNumber("CurrencyNegativePattern", currencyLayoutParts(source, -1)),
  CurrencyPositivePattern: (source) => layoutNumber("CurrencyPositivePattern", currencyLayoutParts(source, 1)),
  CurrencySymbol: currencySymbol,

  // .NET copies the digits, separators and groups of a percentage from those of a number.
  PercentDecimalDigits: decimalDigits,
  PercentDecimalSeparator: (source) => partOf(numberSample(source), "decimal"),
  PercentGroupSeparator: (source) => partOf(numberSample(source), "group"),
  PercentGroupSizes: (source) => groupSizes(numberSample(source)),
  PercentNegativePattern: (source) => layoutNumber("PercentNegativePattern", partsOf(source, -ONE_PERCENT, PERCENT)),
  PercentPositivePattern: (source) => layoutNumber("PercentPositivePattern", partsOf(source, ONE_PERCENT, PERCENT)),
  PercentSymbol: (source) => symbolAround(partsOf(source, ONE_PERCENT, PERCENT)),
  PerMilleSymbol: (source) => (hasArabicDigits(source) ? "؉" : "‰"),

  NegativeSign: negativeSign,
  PositiveSign: positiveSign,
  NaNSymbol: (source) => formatter(source).format(NaN),
  NegativeInfinitySymbol: (source) => negativeSign(source) + formatter(source).format(Infinity),
  PositiveInfinitySymbol: (source) => formatter(source).format(Infinity),
};

/** Intl has no numbers for a language whose numbers are CLDR's root. Those are English, but for "$ n" and "-$ n". */
const ROOT_LAYOUTS = { CurrencyPositivePattern: () => 2, CurrencyNegativePattern: () => 9 };

/** Gives nothing for a name that Intl lacks. */
export function readNumberSymbols(name: string, region: string): Reader<NumberProperties> | undefined {
  const locale = exactLocale("NumberFormat", name);
  if (locale) return intlReader(READERS, { locale, region });
  const isLanguage = name === languageOf(name);
  const hasDatesAlone = isLanguage && intlService("NumberFormat") && supportedLocale("DateTimeFormat", name);
  const readers: typeof READERS = { ...READERS, ...ROOT_LAYOUTS };
  return hasDatesAlone ? intlReader(readers, { locale: "en", region }) : undefined;
}

/** ICU's decimal format has three places in every locale but en-US-POSIX. */
function decimalDigits({ locale }: IntlSource): number {
  return /posix/i.test(locale) ? 6 : 3;
}

function formatter({ locale }: IntlSource, options?: object) {
  return cachedIntl("NumberFormat", locale, options);
}

function partsOf(source: IntlSource, value: number, options?: object): Part[] {
  return formatter(source, options).formatToParts(value);
}

function numberSample(source: IntlSource): Part[] {
  return partsOf(source, SAMPLE);
}

/** XXX is ISO 4217's code for no currency. */
function currencyStyle({ region }: IntlSource): { style: string; currency: string } {
  return { style: "currency", currency: currencyOf(region) ?? "XXX" };
}

function currencySample(source: IntlSource): Part[] {
  return partsOf(source, SAMPLE, { ...currencyStyle(source), minimumFractionDigits: 1 });
}

/** The size of the last group, then that of the others if it differs. A lone 0 means no groups. */
function groupSizes(sample: Part[]): number[] {
  const groups = sample.filter((part) => part.type === "integer");
  if (groups.length < 2) return [0];
  const [last, before] = groups.map((group) => codePoints(group.value).length).reverse();
  return before === last ? [last] : [last, before];
}

/** All but the digits. A symbol includes the direction marks beside it, which Intl moves into literals. */
function symbolAround(parts: Part[]): string {
  return parts.map((part) => (part.type === "integer" ? "" : part.value.trim())).join("");
}

function negativeSign(source: IntlSource): string {
  return symbolAround(partsOf(source, -1));
}

/** Engines from before 2020 ignore `signDisplay`, and show no sign. */
function positiveSign(source: IntlSource): string {
  return symbolAround(partsOf(source, 1, { signDisplay: "always" })) || "+";
}

function hasArabicDigits(source: IntlSource): boolean {
  const { numberingSystem } = formatter(source).resolvedOptions();
  return numberingSystem === "arab" || numberingSystem === "arabext";
}

function currencySymbol(source: IntlSource): string | undefined {
  if (!currencyOf(source.region)) return undefined;
  const symbol = partOf(currencySample(source), "currency");
  if (symbol?.slice(-1) !== ".") return symbol;
  // The direction mark after an abbreviation in Arabic script is part of it.
  const text = formatter(source, currencyStyle(source)).format(1);
  return text.indexOf(`.${RIGHT_TO_LEFT_MARK}`) < 0 ? symbol : symbol + RIGHT_TO_LEFT_MARK;
}

/** ICU adds a space beside a symbol made of letters, which is no part of the pattern. The pound sign gets none. */
function currencyLayoutParts(source: IntlSource, value: number): Part[] {
  const isOneSign = /^[$£-¥₠-⃀]$/.test(currencySymbol(source) ?? "");
  const inPounds = { style: "currency", currency: "GBP", currencyDisplay: "narrowSymbol" };
  return partsOf(source, value, isOneSign ? currencyStyle(source) : inPounds);
}

const LAYOUT_MARKS: Record<string, string | undefined> = {
  integer: "n",
  currency: "$",
  percentSign: "$",
  minusSign: "-",
};

/** .NET keeps the number, the symbol, the sign, parentheses and the first space, and looks that shape up in a list. */
function layoutNumber(property: LayoutProperty, parts: Part[]): number {
  const marks = parts.map(
    ({ type, value }) => LAYOUT_MARKS[type] ?? value.replace(/\xa0/g, " ").replace(/[^ ()]/g, ""),
  );
  // A shape that is not in the list gets the first number.
  return Math.max(layoutsOf(property).indexOf(withOneSpace(marks.join(""))), 0);
}

function withOneSpace(shape: string): string {
  const [first, ...rest] = shape.split(" ");
  return rest.length > 0 ? `${first} ${rest.join("")}` : first;
}
