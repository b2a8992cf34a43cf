// The exact path: rounds decimal digits and lays them out as a plan says.
import { misfit } from "../support/errors";
import { type Digits, roundDigits } from "./digits";
import type { NumberPlan } from "./plan";
import { plainSection, type Section, writeExponent, writeSection } from "./section";

/**
 * `isFloat` brings the rules of Double and Single: standard formats round a tie to even, and a value that rounds
 * to zero keeps its sign. `generalDigits` is how many digits `G` without a precision writes before it turns scientific.
 */
export function writeDigits(
  value: Digits,
  negative: boolean,
  plan: NumberPlan,
  isFloat: boolean,
  generalDigits: number,
): string {
  const { letter, sections, data } = plan;
  const sign = data.get("NegativeSign");
  if (!sections[0])
    return (negative && (isFloat || value.digits) ? sign : "") + writeScientific(value, plan, isFloat, generalDigits);

  const first = sections[0];
  let section = (negative && sections[1]) || first;
  const { exponent, integerPlaces, mostPlaces } = section;
  const point = value.digits ? value.point + section.power : 0;
  const rounded = roundDigits(
    { digits: value.digits, point },
    (exponent ? integerPlaces : point) + mostPlaces,
    isFloat && !!letter,
  );
  if (!rounded.digits) section = letter && isFloat ? section : sections[2] || first;

  const isScaled = section.exponent && rounded.digits;
  const text = isScaled
    ? writeSection(
        section,
        { digits: rounded.digits.slice(0, integerPlaces + mostPlaces), point: integerPlaces },
        rounded.point - integerPlaces,
      )
    : writeSection(section, rounded);
  const isSigned = negative && section === first && (isFloat || rounded.digits) && (text || rounded.point);
  return isSigned ? sign + text : text;
}

/** `E`, `G` and `R`, without the sign. */
function writeScientific(value: Digits, plan: NumberPlan, isFloat: boolean, generalDigits: number): string {
  const { letter, precision, format, data } = plan;
  if (!/[EGR]/.test(letter)) {
    const expected = /[BDX]/.test(letter)
      ? "a whole number for B, D and X"
      : "B, C, D, E, F, G, N, P, R, X or a custom format";
    throw misfit("format", format, 0, expected, data.culture);
  }
  const section: Section = plainSection(data.get("NumberDecimalSeparator"));
  const isGeneral = letter !== "E";
  if (!isGeneral) section.fewestPlaces = precision < 0 ? 6 : precision;
  const count = isGeneral ? generalDigits : section.fewestPlaces + 1;
  const { digits, point } = roundDigits(value, count, isFloat);
  if (isGeneral && point <= count && point > -4) return writeSection(section, { digits, point });

  const mark = format[0] > "Z" ? "e" : "E";
  const exponent = {
    positive: mark + data.get("PositiveSign"),
    negative: mark + data.get("NegativeSign"),
    digits: isGeneral ? 2 : 3,
  };
  return writeSection(section, { digits, point: 1 }) + writeExponent(exponent, digits ? point - 1 : 0);
}
