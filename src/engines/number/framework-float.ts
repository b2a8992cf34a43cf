// Formats a finite Double or Single as .NET Framework does. It cuts every value to 15 digits (a Single to 7), or to
// 17 (9) for a format that asks for more, and then writes those as it would a decimal. So 1.005 in F2 is 1.01.
import { type Digits, roundDigits } from "./digits";
import { exactDigits, significantDigits } from "./float-digits";
import type { FloatType } from "./float-type";
import { firstSection, type NumberPlan, sectionOfSign } from "./plan";
import { canTie, unitsOfDouble } from "./units";
import { writeDigits, writeGeneral, writeUnits } from "./write";

export function formatFrameworkFloat(value: number, plan: NumberPlan, type: FloatType): string {
  const negative = value < 0;
  const magnitude = Math.abs(value);
  if (plan.kind === "general") {
    const shown = generalPrecision(magnitude, plan, type);
    return writeGeneral(cutFor(shown, magnitude, type), negative, plan, shown);
  }
  const { mostPlaces, power, exponent } = sectionOfSign(plan, negative);
  // Unless the value is so near a tie that the cut could reach it, one rounding gives the same.
  const units = exponent ? undefined : unitsOfDouble(magnitude, mostPlaces + power, type.reachOfCut);
  if (units !== undefined) return writeUnits(units, mostPlaces + power, negative, plan, true);
  const shown = plan.kind === "scientific" ? firstSection(plan).mostPlaces + 1 : type.precision;
  return writeDigits(cutFor(shown, magnitude, type), negative, plan, true);
}

/** How many digits `G` or `R` shows. `R` has the longer cut only if the usual one does not read back. */
function generalPrecision(magnitude: number, { letter, wantedDigits }: NumberPlan, type: FloatType): number {
  if (letter === "G") return wantedDigits < 1 ? type.precision : wantedDigits;
  const readsBack = type.ofDigits(frameworkDigits(magnitude, type)) === magnitude;
  return readsBack ? type.precision : type.roundTripDigits;
}

/** The digits that `C`, `F`, `N`, `P` and a custom format see. */
export function frameworkDigits(magnitude: number, type: FloatType): Digits {
  return cutFor(type.precision, magnitude, type);
}

/** The digits that a format sees if it shows so many. A tie goes away from zero. */
function cutFor(shown: number, magnitude: number, { precision, roundTripDigits }: FloatType): Digits {
  const count = shown > precision ? roundTripDigits : precision;
  const digits = significantDigits(magnitude, count);
  return canTie(magnitude, count - digits.point) ? roundDigits(exactDigits(magnitude), count) : digits;
}
