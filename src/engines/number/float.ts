// Formats a Double or a Single: decides which of its digits a format sees.

import { writeBits } from "./bits";
import { digitsOf } from "./digits";
import { digitsToPlaces, doubleOfDigits, significantDigits } from "./float-digits";
import type { FloatType } from "./float-type";
import { formatFrameworkFloat } from "./framework-float";
import { formatInteger, writeWhole } from "./integer";
import { isWithin } from "./integer-type";
import { firstSection, type NumberPlan, sectionOfSign, unsuitableFormat } from "./plan";
import { POWERS_OF_TEN, scaleFor, unitsOfDouble } from "./units";
import { writeDigits, writeGeneral, writePlainText, writeUnits } from "./write";

export const DOUBLE: FloatType = {
  precision: 15,
  reachOfCut: 1e-14,
  roundTripDigits: 17,
  shortest: (magnitude) => magnitude,
  ofDigits: doubleOfDigits,
};

/** Includes negative zero. */
export function isNegative(value: number): boolean {
  return value < 0 || (value === 0 && 1 / value < 0);
}

/** A JavaScript number is a Double that also takes `D`, `X` and `B` when it is an Int32 or an Int64. */
export function formatDouble(value: number, plan: NumberPlan): string {
  const { kind } = plan;
  // The commonest case comes first, which saves it a tenth of its time.
  if (kind === "fixed" && !plan.isFramework && isFinite(value)) return writeToPlaces(value, plan);
  const needsWhole = kind === "digits" || kind === "bits";
  // Zero may be negative, which only a Double shows.
  if ((value | 0) === value && value !== 0) {
    if (kind === "digits" || plan.formatText === "") return writeWhole(`${value}`, plan);
    if (kind === "bits") return writeBits(value, 32, plan);
    if (kind === "custom") return writeUnits(Math.abs(value), 0, value < 0, plan, true);
  }
  if (needsWhole && value % 1 === 0 && isWithin(value, 2 ** 63, 2 ** 63)) return formatInteger(value, 64, plan);
  return formatFloat(value, plan, DOUBLE);
}

export function formatFloat(value: number, plan: NumberPlan, type: FloatType): string {
  if (!isFinite(value)) return symbolOf(value, plan);
  if (plan.isFramework) return formatFrameworkFloat(value, plan, type);
  switch (plan.kind) {
    case "fixed":
      return writeToPlaces(value, plan);
    case "custom":
      return writeCustom(value, plan, type);
    case "scientific":
      return writeSignificant(value, plan, firstSection(plan).mostPlaces + 1);
    case "general":
      if (plan.letter === "R" || plan.wantedDigits < 1) return writeShortest(value, plan, type);
      return writeSignificant(value, plan, plan.wantedDigits);
    default:
      throw unsuitableFormat(plan);
  }
}

function symbolOf(value: number, { data }: NumberPlan): string {
  if (isNaN(value)) return data.lookUp("NaNSymbol");
  return data.lookUp(value > 0 ? "PositiveInfinitySymbol" : "NegativeInfinitySymbol");
}

function writeToPlaces(value: number, plan: NumberPlan): string {
  const negative = isNegative(value);
  const magnitude = Math.abs(value);
  const { mostPlaces, power } = firstSection(plan);
  const scale = mostPlaces + power;
  const units = unitsOfDouble(magnitude, scale);
  if (units !== undefined) return writeUnits(units, scale, negative, plan, true);
  return writeDigits(digitsToPlaces(magnitude, scale), negative, plan, true);
}

/**
 * .NET cuts a value to `precision` digits, and then rounds that to the format's places. Unless the value is so near a
 * tie that the cut could reach it, one rounding gives the same.
 */
function writeCustom(value: number, plan: NumberPlan, { precision, reachOfCut }: FloatType): string {
  const negative = isNegative(value);
  const magnitude = Math.abs(value);
  const { integerPlaces, mostPlaces, power, exponent } = sectionOfSign(plan, negative);
  const isScientific = exponent !== undefined;
  const scale = isScientific ? scaleFor(magnitude, integerPlaces + mostPlaces) : mostPlaces + power;
  const hasNoDigit = isScientific && integerPlaces + mostPlaces === 0;
  const units = hasNoDigit ? undefined : unitsOfDouble(magnitude, scale, reachOfCut);
  if (units !== undefined) return writeUnits(units, scale, negative, plan, true);
  return writeSignificant(value, plan, precision);
}

function writeSignificant(value: number, plan: NumberPlan, count: number): string {
  const negative = isNegative(value);
  const magnitude = Math.abs(value);
  const scale = scaleFor(magnitude, count);
  const units = unitsOfDouble(magnitude, scale);
  if (units !== undefined) return writeUnits(units, scale, negative, plan, true);
  return writeDigits(significantDigits(magnitude, count), negative, plan, true);
}

function writeShortest(value: number, plan: NumberPlan, type: FloatType): string {
  const negative = isNegative(value);
  const magnitude = Math.abs(value);
  const shortest = type.shortest(magnitude);
  // In this range, neither .NET nor JavaScript writes an exponent.
  if (shortest >= 0.0001 && shortest < POWERS_OF_TEN[type.roundTripDigits]) {
    return writePlainText(`${shortest}`, negative, plan);
  }
  // At two powers of two, .NET stops one digit short of the text that reads back.
  const isCutShort = shortest === 2 ** -25 || shortest === 2 ** -958;
  const digits = digitsOf(isCutShort ? shortest.toPrecision(16) : `${shortest}`);
  return writeGeneral(digits, negative, plan, type.roundTripDigits);
}
