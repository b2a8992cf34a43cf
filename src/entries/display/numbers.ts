// Numbers with a range of digits, in compact form, and with units.

import { checkRange, checkString } from "../../ground/checks";
import { checkChoice } from "../../ground/choice";
import { OverflowException, quote, wrongArgument } from "../../ground/errors";
import {
  type Amount,
  isZero,
  pluralOperand,
  type RoundingMode,
  readAmount,
  roundToPlaces,
  type Signed,
  shifted,
  toNumber,
} from "../../shared/amount/amount";
import { compact, compactPhrase } from "../../shared/amount/compact";
import { fillPhrase, type Phrase, putsWordBeforeSign } from "../../shared/amount/phrases";
import { remembered } from "../../shared/amount/remembered";
import { phraseOfNumber } from "../../shared/amount/wording";
import {
  type DigitOptions,
  type GroupingOptions,
  type Rounded,
  roundForDisplay,
  separatorsOf,
  withMinus,
  writeMagnitude,
} from "../../shared/amount/write";
import { DIGIT_NAMES, DISPLAY_NAMES, NUMBER_NAMES, type OptionNames } from "../../shared/options/option-names";
import {
  type CultureOption,
  checkFlag,
  digitsOption,
  numbersOf,
  type OptionRules,
  readOptions,
} from "../../shared/options/read-options";
import { checkWidth, type Width } from "./width";

/** Options of every function here that writes a number. */
export interface DecimalOptions extends CultureOption, DigitOptions, GroupingOptions {
  /** The most fraction digits: short for `maximumFractionDigits`. */
  precision?: number;
  /** The name that `formatMoney` has for `precision`. */
  digits?: number;
  /** With `false`, what rounds to zero has no sign. */
  negativeZero?: boolean;
}

/** Options of `formatCompact`. */
export interface CompactOptions extends DecimalOptions {
  /** 1.5K or 1.5 thousand; `short` unless given. */
  width?: "long" | "short";
}

/** Options of `formatUnit`. */
export interface UnitOptions extends DecimalOptions {
  /** 5 meters, 5 m or 5m; `short` unless given. */
  width?: Width;
}

/** Options of `formatFileSize`. */
export interface FileSizeOptions extends UnitOptions {
  /** Whether to count in 1,024s. */
  binary?: boolean;
}

const DECIMAL_RULES = /* @__PURE__ */ numberRules([]);
const WORDED_RULES = /* @__PURE__ */ numberRules(["width"]);
const FILE_SIZE_RULES = /* @__PURE__ */ numberRules(["width", "binary"]);

function numberRules(ownNames: string[]): OptionRules {
  const takes = [
    ...ownNames,
    "precision",
    "digits",
    "minimumFractionDigits",
    "maximumFractionDigits",
    "minimumSignificantDigits",
    "maximumSignificantDigits",
    "rounding",
    "useGrouping",
    "minimumGroupingDigits",
    "negativeZero",
  ];
  const instead = { roundingMode: "rounding", significantDigits: "maximumSignificantDigits" };
  const widths = { compactDisplay: "width", unitDisplay: "width" };
  return {
    takes,
    knows: [DIGIT_NAMES, NUMBER_NAMES, DISPLAY_NAMES],
    instead: takes.includes("width") ? { ...instead, ...widths } : instead,
  };
}

const BYTE_UNITS = ["byte", "kilobyte", "megabyte", "gigabyte", "terabyte", "petabyte"];
const BINARY_SYMBOLS = ["B", "KiB", "MiB", "GiB", "TiB", "PiB"];

/** Beyond the digits of any double, in both directions. */
const FARTHEST_PLACE = 400;

function settingsOf<Options extends DecimalOptions>(
  options: Options | undefined,
  rules: OptionRules,
  implied?: OptionNames,
): Partial<Options> {
  const settings = readOptions(options, rules, implied);
  const digits = digitsOption(settings);
  const { maximumFractionDigits } = settings;
  if (maximumFractionDigits == null)
    return digits === undefined ? settings : { ...settings, maximumFractionDigits: digits };
  // `precision` is only short for the long name, which wins over it. `digits` does not give way.
  if (settings.digits != null && digits !== maximumFractionDigits) {
    throw wrongArgument("digits", `the same as maximumFractionDigits, ${quote(maximumFractionDigits)}`, digits);
  }
  return settings;
}

function withSign(text: string, [value]: Rounded, options: DecimalOptions): string {
  const signsZero = checkFlag("negativeZero", options.negativeZero, true);
  return value.negative && (signsZero || !isZero(value)) ? withMinus(text, numbersOf(options)) : text;
}

/** Writes a rounded number with the culture's separators and sign, alone or inside Intl's words. */
export function writeNumber(rounded: Rounded, options: DecimalOptions, phrase?: Phrase): string {
  const digits = writeMagnitude(rounded, separatorsOf(numbersOf(options), "Number"), options);
  return phrase ? inPhrase(digits, rounded, options, phrase) : withSign(digits, rounded, options);
}

/** The sign stays beside the number, unless a word stands in for that, as Arabic has one for two metres. */
function inPhrase(digits: string, rounded: Rounded, options: DecimalOptions, phrase: Phrase): string {
  const hasNumber = phrase.some(({ type }) => type === "number");
  if (hasNumber) return fillPhrase(phrase, withSign(digits, rounded, options));
  return withSign(fillPhrase(phrase, ""), rounded, options);
}

/**
 * Rounds the decimal that a number is written as. Digits below 0 round to tens, hundreds and so on.
 *
 * @example round(1.005, 2) // 1.01
 */
export function round(value: Amount, digits = 0, mode: RoundingMode = "nearest"): number {
  const places = checkRange("digits", digits ?? 0, -FARTHEST_PLACE, FARTHEST_PLACE);
  const rounded = roundToPlaces(readAmount(value), places, mode ?? "nearest");
  return isZero(rounded) ? 0 : toFiniteNumber(rounded, value);
}

function toFiniteNumber(value: Signed, given: Amount): number {
  const number = toNumber(value);
  if (!Number.isFinite(number)) throw new OverflowException(`${quote(given.toString())} is too large for a number.`);
  return number;
}

/**
 * A number with a range of fraction digits (0 to 3 unless given) or of significant digits.
 *
 * @example formatDecimal(1234.5, { culture: "en-US", minimumFractionDigits: 2 }) // "1,234.50"
 */
export function formatDecimal(value: Amount, options?: DecimalOptions): string {
  const settings = settingsOf(options, DECIMAL_RULES);
  return writeNumber(roundForDisplay(readAmount(value), settings, 3), settings);
}

/**
 * A number in thousands, millions or the like, with at most one fraction digit unless given.
 *
 * @example formatCompact(1500, { culture: "en-US" }) // "1.5K"
 */
export function formatCompact(value: Amount, options?: CompactOptions): string {
  const settings = settingsOf(options, WORDED_RULES, { compact: true, notation: "compact" });
  const width = checkChoice("width", settings.width ?? "short", ["long", "short"]);
  const data = numbersOf(settings);
  const compacted = compact(readAmount(value), data, width, (scaled) => roundForDisplay(scaled, settings, 1));
  const { rounded } = compacted;
  const phrase = compactPhrase(compacted, data, width);
  // As in Intl, a compact number of four digits has no separator.
  const grouping = { useGrouping: settings.useGrouping, minimumGroupingDigits: settings.minimumGroupingDigits ?? 2 };
  const digits = writeMagnitude(rounded, separatorsOf(data, "Number"), grouping);
  const isWordFirst = () => putsWordBeforeSign(data.cultureName, width);
  if (rounded[0].negative && remembered(data, ["word first", width], isWordFirst))
    return inPhrase(digits, rounded, settings, phrase);
  return withSign(fillPhrase(phrase, digits), rounded, settings);
}

function writeUnit(rounded: Rounded, unit: string, unitDisplay: Width, options: DecimalOptions): string {
  const [value, places] = rounded;
  const style = { name: ["unit", unitDisplay, unit], options: () => ({ style: "unit", unit, unitDisplay }) };
  return writeNumber(rounded, options, phraseOfNumber(numbersOf(options), pluralOperand(value), places, style));
}

/**
 * A number with one of Intl's units, such as "celsius" or "kilometer-per-hour".
 *
 * @example formatUnit(1.5, "liter", { culture: "de", width: "long" }) // "1,5 Liter"
 * @throws ArgumentException for a unit that Intl lacks.
 */
export function formatUnit(value: Amount, unit: string, options?: UnitOptions): string {
  const settings = settingsOf(options, WORDED_RULES, { style: "unit", unit });
  const rounded = roundForDisplay(readAmount(value), settings, 3);
  return writeUnit(rounded, checkString("the unit", unit), checkWidth(settings.width ?? "short"), settings);
}

/**
 * A count of bytes in the largest unit that it fills, with at most one fraction digit unless given. `binary` counts
 * in 1,024s, as KiB and MiB, which are the same in every language and width.
 *
 * @example formatFileSize(1536000, { culture: "en-US" }) // "1.5 MB"
 */
export function formatFileSize(bytes: Amount, options?: FileSizeOptions): string {
  const settings = settingsOf(options, FILE_SIZE_RULES, { style: "unit", unit: "byte" });
  const width = checkWidth(settings.width ?? "short");
  const isBinary = checkFlag("binary", settings.binary);
  const exact = readAmount(bytes, "the size");
  const inUnit = (step: number) =>
    isBinary ? readAmount(toFiniteNumber(exact, bytes) / 1024 ** step) : shifted(exact, -3 * step);

  let step = 0;
  let rounded = roundForDisplay(exact, { rounding: settings.rounding }, 0);
  while (Math.abs(toNumber(rounded[0])) >= (isBinary ? 1024 : 1000) && step < BYTE_UNITS.length - 1) {
    step++;
    rounded = roundForDisplay(inUnit(step), settings, 1);
  }
  // The short form of bytes has no plural in English: "5 byte".
  if (step === 0) return writeUnit(rounded, "byte", width === "short" ? "long" : width, settings);
  if (isBinary) return `${writeNumber(rounded, settings)} ${BINARY_SYMBOLS[step]}`;
  return writeUnit(rounded, BYTE_UNITS[step], width, settings);
}
