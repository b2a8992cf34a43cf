import type { NumberData } from "../culture/types";
import { misfit } from "../support/errors";
import { planFor } from "../support/plans";
import { compileSections } from "./custom-format";
import { type LayoutProperty, layoutsOf } from "./layouts";
import { type QuickLayout, quickLayout } from "./quick";
import { groupDigits, plainSection, type Section } from "./section";

/** A numeric format, compiled for one culture. */
export interface NumberPlan {
  data: NumberData;
  format: string;
  /** A standard format's letter in upper case; empty for a custom format. */
  letter: string;
  /** -1 where the format gives none. */
  precision: number;
  /** For positive values, negative values and zero. The first, with a negative sign, stands in for a missing one. */
  sections: (Section | undefined)[];
  /** The decimal separator, for `G` with no precision. */
  point: string | false;
  /** For positive and for negative values. */
  layouts: (QuickLayout | false)[];
}

const FORMATTING = 0;
const MAXIMUM_PRECISION = 9999;

export function numberPlan(format: string | null | undefined, data: NumberData): NumberPlan {
  return planFor(data, FORMATTING, format ?? "", compileNumberPlan);
}

export function compileNumberPlan(format: string, data: NumberData): NumberPlan {
  // As in .NET, a NUL ends the format.
  const text = format.split("\0")[0] || "G";
  const letter = /^[a-z]\d*$/i.test(text) ? text[0].toUpperCase() : "";
  const precision = letter && format[1] && format[0] !== "\0" ? +text.slice(1) : -1;
  if (precision > MAXIMUM_PRECISION) throw misfit("format", format, 1, "a precision within the limit of 9,999");
  const sections = /[CFNP]/.test(letter)
    ? fixedSections(letter, precision, data)
    : letter
      ? []
      : compileSections(text, data);
  const [positive, negative] = sections;
  return {
    data,
    format,
    letter,
    precision,
    sections,
    point: text === "G" && data.get("NumberDecimalSeparator"),
    layouts: positive
      ? [quickLayout(positive, ""), quickLayout(negative || positive, negative ? "" : data.get("NegativeSign"))]
      : [false, false],
  };
}

function fixedSections(letter: string, precision: number, { get }: NumberData): Section[] {
  const style = letter === "C" ? "Currency" : letter === "P" ? "Percent" : "Number";
  const layout = (sign: string) => {
    const property = `${style}${sign}Pattern` as LayoutProperty;
    return layoutsOf(property)[get(property)];
  };
  const layouts = letter === "F" ? ["n", "-n"] : [letter === "N" ? "n" : layout("Positive"), layout("Negative")];
  const symbolFor = (mark: string) => get(mark === "-" ? "NegativeSign" : (`${style}Symbol` as "PercentSymbol"));
  return layouts.map((shape) => {
    const section = plainSection(get(`${style}DecimalSeparator`));
    section.texts = shape.split("n").map((text) => text.replace(/[-$]/g, symbolFor));
    section.fewestPlaces = section.mostPlaces = precision < 0 ? get(`${style}DecimalDigits`) : precision;
    if (letter === "P") section.power = 2;
    if (letter !== "F") groupDigits(section, get, style);
    return section;
  });
}
