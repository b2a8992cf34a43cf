// From options to the functions that write and read numbers.

import { writeNumber } from "../../../core/numbers/format-number";
import type { NumericValue } from "../../../core/numbers/numeric";
import { numberPlan } from "../../../engines/number";
import type { NumberData } from "../../../ground/culture-data";
import { FormatException, quote, wrongArgument } from "../../../ground/errors";
import { placesOf, readAmount } from "../../../shared/amount/amount";
import { DIGIT_OPTIONS, type LdmlOptions, refuseOptionsFor, refuseTogether } from "../options";
import { adjustLayout } from "./adjust";
import { accountsInBrackets, shownCurrency } from "./currency";
import { intlOnlyOption, intlWriter } from "./intl";
import { ALL_PLACES, type NumberFormat, type NumberLayout, singleLayout } from "./layout";
import { findPreset, type NamedContext, presetFormat, standardLayout, styleLayout } from "./named";
import { patternFormat } from "./pattern";
import { layoutReader } from "./read";
import { isNumberPattern } from "./sections";
import { withAffixes, writeInLayout } from "./write";

export type AnyNumber = number | bigint | NumericValue;

/** A letter and a precision, such as "C3". */
const STANDARD_FORMAT = /^([acdefgnp])(\d*)$/i;

/** Whether a format is for numbers when no value tells. A lone "d", "D", "E" or "G" is a field of a date. */
export function isNumberFormat(format: string): boolean {
  if (STANDARD_FORMAT.test(format)) return format.length > 1 || !/[dDEG]/.test(format);
  return findPreset(format) !== undefined || isNumberPattern(format);
}

/** Syncfusion also calls a standard format a skeleton. */
function formatOf(options: LdmlOptions): string | undefined {
  const { format, type, skeleton } = options;
  refuseTogether(options, "format", ["type", "style"]);
  refuseTogether(options, "type", ["style"]);
  refuseTogether(options, "skeleton", ["format", "type", "style"]);
  if (skeleton !== undefined && !STANDARD_FORMAT.test(skeleton)) {
    throw wrongArgument("the skeleton of a number", 'a standard format such as "C2"', skeleton);
  }
  return format ?? type ?? skeleton;
}

function namedContext(options: LdmlOptions, data: NumberData): NamedContext {
  const { precision, useCurrencyAccountingStyle, currencySign } = options;
  const isAccounting = currencySign === undefined ? useCurrencyAccountingStyle : currencySign === "accounting";
  return { data, currency: shownCurrency(options, data), precision: precision ?? undefined, isAccounting };
}

/** DevExtreme's `precision: null` asks for every digit. */
function withAllPlaces(options: LdmlOptions): LdmlOptions {
  if (options.precision !== null) return options;
  return { minimumFractionDigits: 0, maximumFractionDigits: ALL_PLACES, ...options };
}

function compile(given: LdmlOptions, context: NamedContext): NumberFormat {
  const options = withAllPlaces(given);
  const adjust = (layout: NumberLayout) => adjustLayout(layout, options, context.data);
  const format = formatOf(options);
  if (format === undefined) return singleLayout(adjust(styleLayout(options, context)));
  if (STANDARD_FORMAT.test(format)) return singleLayout(adjust(standardLayout(format, context)));
  const preset = findPreset(format);
  if (preset) return presetFormat(preset, context, adjust);

  // A pattern has its own places and its own negative form, so only these options can bring others.
  const { data, currency, precision, isAccounting } = context;
  const places = { minimumFractionDigits: precision, maximumFractionDigits: precision };
  const accounting = isAccounting && /[¤$]/.test(format) && accountsInBrackets(data);
  return patternFormat(format, data, currency, (layout) =>
    adjustLayout(layout, { accounting, ...places, ...options }, data),
  );
}

export function numberWriter(options: LdmlOptions, data: NumberData): (value: AnyNumber) => string {
  refuseOptionsFor("number", options);
  const context = namedContext(options, data);
  const compiled = compile(options, context);
  if (intlOnlyOption(options)) {
    const write = intlWriter(options, compiled.layouts[0], context.currency, data);
    return (value) => write(nonFiniteOf(value) ?? exactText(value));
  }

  const format = formatOf(options) ?? "";
  const letter = STANDARD_FORMAT.exec(format)?.[1].toUpperCase();
  if (letter === "G") return generalWriter(format, options, data);
  const isPattern = format !== "" && !letter && !findPreset(format);
  return (value) => {
    const nonFinite = nonFiniteOf(value);
    if (nonFinite !== undefined) return writeNonFinite(nonFinite, isPattern ? compiled.layouts[0] : undefined, data);
    const exact = readAmount(value);
    if (letter === "D" && placesOf(exact) > 0) {
      throw new FormatException(`The format ${quote(format)} is for whole numbers, but got ${value}.`);
    }
    return writeInLayout(exact, compiled.layoutFor(exact));
  };
}

export function numberReader(options: LdmlOptions, data: NumberData): (text: string) => number {
  refuseOptionsFor("number", options);
  return layoutReader(compile(options, namedContext(options, data)).layouts, data);
}

/** `G` picks its layout by the value, so there is none for options to change. */
function generalWriter(format: string, options: LdmlOptions, data: NumberData): (value: AnyNumber) => string {
  const option = DIGIT_OPTIONS.find((name) => name in options);
  if (option) throw wrongArgument(`the format beside ${option}`, "another than G", format);
  const plan = numberPlan(options.precision == null ? format : format[0] + options.precision, data);
  return (value) => writeNumber(value, plan);
}

/** The value, if it is NaN or infinite. */
function nonFiniteOf(value: AnyNumber): number | undefined {
  const text = String(value);
  return /^(NaN|-?Infinity)$/.test(text) ? Number(text) : undefined;
}

function exactText(value: AnyNumber): number | string {
  return typeof value === "number" ? value : String(value);
}

/** A pattern keeps its texts around the symbol, as in ICU. A named format has none, as in .NET. */
function writeNonFinite(value: number, pattern: NumberLayout | undefined, data: NumberData): string {
  if (!pattern) return writeNumber(value, numberPlan("G", data));
  return withAffixes(data.lookUp(Number.isNaN(value) ? "NaNSymbol" : "PositiveInfinitySymbol"), value < 0, pattern);
}
