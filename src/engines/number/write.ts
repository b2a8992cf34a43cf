// Writes a decimal number by a plan. Every type comes here, a float after it is cut to the digits that its format sees.
// A tie goes away from zero. Only a float keeps its sign when it rounds to zero, and not on .NET Framework.

import { repeat } from "../../ground/text";
import { type Digits, fractionPart, roundDigits, scaledDigits, wholePart } from "./digits";
import { firstSection, type NumberPlan, sectionOfSign } from "./plan";
import { type Section, writeSection } from "./section";
import { writeShort } from "./short-layout";
import {
  columnOf,
  cutStencil,
  fillWithFigures,
  fillWithUnits,
  isUsualShape,
  keepStencil,
  type Stencil,
} from "./stencil";
import { dropDigits, endsInZero, isExactScale, LIMIT_IN_32_BITS, POWERS_OF_TEN, pointOf } from "./units";

/** `G` writes 0.0001, but 1E-05. */
const LOWEST_FIXED_POINT = -3;

export function writeDigits(digits: Digits, negative: boolean, plan: NumberPlan, isFloat: boolean): string {
  const section = sectionOfSign(plan, negative);
  const point = digits.figures === "" ? 0 : digits.point + section.power;
  const rounded = roundDigits({ figures: digits.figures, point }, roomForDigits(section, point));
  const stencil = stencilOf(plan, negative, rounded.figures.length, rounded.point);
  return stencil ? fillWithFigures(stencil, rounded.figures) : layOut(rounded, negative, plan, isFloat);
}

/** The same for up to 15 digits, over 10 to the power of `scale`, in arithmetic rather than on text. */
export function writeUnits(
  units: number,
  scale: number,
  negative: boolean,
  plan: NumberPlan,
  isFloat: boolean,
): string {
  const layout = negative ? plan.negativeLayout : plan.positiveLayout;
  if (layout !== undefined && isExactScale(scale - layout.scale)) {
    const rounded = dropDigits(units, scale - layout.scale);
    // A zero may have another section, or no sign.
    if (rounded > 0 && rounded < LIMIT_IN_32_BITS) return writeShort(layout, rounded | 0);
  }
  return writeByStencil(units, scale, negative, plan, isFloat);
}

function writeByStencil(units: number, scale: number, negative: boolean, plan: NumberPlan, isFloat: boolean): string {
  const section = sectionOfSign(plan, negative);
  const length = units === 0 ? 0 : pointOf(units);
  let point = length - scale + section.power;
  let count = Math.min(length, roomForDigits(section, point));
  let rounded = count > 0 ? dropDigits(units, length - count) : 0;
  // 9.99 can round up to 10.0.
  if (rounded === POWERS_OF_TEN[count]) {
    count++;
    point++;
  }
  // A stencil shows every digit, so it gets none that the format may leave out.
  const dropsZeros = section.mostPlaces > section.fewestPlaces || count > roomForDigits(section, point);
  for (; dropsZeros && count > 0 && endsInZero(rounded); count--) rounded /= 10;

  const stencil = stencilOf(plan, negative, count, point);
  if (stencil !== null) return fillWithUnits(stencil, rounded);
  return writeDigits(scaledDigits(`${units}`, scale), negative, plan, isFloat);
}

/** How many digits a section shows of a value that has `point` of them before the point. */
function roomForDigits({ exponent, integerPlaces, mostPlaces }: Section, point: number): number {
  return (exponent === undefined ? point : integerPlaces) + mostPlaces;
}

/** The stencil for `count` rounded digits, of which `point` stand before the point. */
function stencilOf(plan: NumberPlan, negative: boolean, count: number, point: number): Stencil | null {
  if (!isUsualShape(count, point)) return null;
  const known = plan.stencils[count]?.[columnOf(negative, point)];
  return known === undefined ? createStencil(plan, negative, count, point) : known;
}

function createStencil(plan: NumberPlan, negative: boolean, count: number, point: number): Stencil | null {
  const sample = (digit: string) => layOut({ figures: repeat(digit, count), point }, negative, plan, false);
  return keepStencil(plan.stencils, count, columnOf(negative, point), cutStencil(sample("1"), sample("2")));
}

/** Writes digits that are already rounded, and multiplied by their section's power of ten. */
function layOut(rounded: Digits, negative: boolean, plan: NumberPlan, isFloat: boolean): string {
  if (plan.kind === "general") return writeGeneral(rounded, negative, plan, plan.wantedDigits);
  const first = firstSection(plan);
  const isZero = rounded.figures === "";
  const hasNegativeZero = isFloat && !plan.isFramework;
  const countsAsZero = isZero && (!hasNegativeZero || plan.kind === "custom");
  const section = countsAsZero ? (plan.sections[2] ?? first) : sectionOfSign(plan, negative);

  const text = section.exponent && !isZero ? writeScientific(section, rounded) : writeSection(section, rounded);
  const needsSign = negative && section === first && (hasNegativeZero || !isZero);
  // .NET leaves the sign off an empty text, unless the value has digits before the point or zeros right after it.
  return needsSign && (text !== "" || rounded.point !== 0) ? plan.negativeSign + text : text;
}

function writeScientific(section: Section, { figures, point }: Digits): string {
  const { integerPlaces, mostPlaces } = section;
  // A section with no placeholder still rounds up to a 1, and does not show it.
  const mantissa = { figures: figures.slice(0, integerPlaces + mostPlaces), point: integerPlaces };
  return writeSection(section, mantissa, point - integerPlaces);
}

/** `G` keeps `precision` digits, and turns scientific if the whole part is longer or the value is very small. */
export function writeGeneral(digits: Digits, negative: boolean, plan: NumberPlan, precision: number): string {
  const rounded = roundDigits(digits, precision);
  const sign = negative ? plan.negativeSign : "";
  if (rounded.point > precision || rounded.point < LOWEST_FIXED_POINT) {
    return sign + writeSection(firstSection(plan), { figures: rounded.figures, point: 1 }, rounded.point - 1);
  }
  const whole = wholePart(rounded) || "0";
  const fraction = fractionPart(rounded);
  return sign + (fraction === "" ? whole : whole + plan.decimalMark + fraction);
}

/** Puts the culture's sign and decimal separator on invariant text such as "12.50". */
export function writePlainText(magnitude: string, negative: boolean, plan: NumberPlan): string {
  const dot = plan.decimalMark === "." ? -1 : magnitude.indexOf(".");
  const text = dot < 0 ? magnitude : magnitude.slice(0, dot) + plan.decimalMark + magnitude.slice(dot + 1);
  return negative ? plan.negativeSign + text : text;
}
