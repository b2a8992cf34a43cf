// Compiles a numeric format for one culture.

import type { NumberData } from "../../ground/culture-data";
import { type FormatException, misfit } from "../../ground/errors";
import { planCache, planOf } from "../../ground/plans";
import { repeat } from "../../ground/text";
import { customSections } from "./custom-format";
import type { Section } from "./section";
import { type ShortLayout, shortLayout } from "./short-layout";
import { fixedSections, scientificSections } from "./standard-format";
import type { Stencils } from "./stencil";

type FormatKind = "fixed" | "scientific" | "general" | "digits" | "bits" | "custom" | "unknown";

const KINDS: Record<string, FormatKind | undefined> = {
  "": "custom",
  B: "bits",
  C: "fixed",
  D: "digits",
  E: "scientific",
  F: "fixed",
  G: "general",
  N: "fixed",
  P: "fixed",
  R: "general",
  X: "bits",
};

/** A numeric format, compiled for one culture. */
export interface NumberPlan {
  readonly data: NumberData;
  readonly formatText: string;
  /** A standard format's letter in upper case; empty for a custom format. */
  readonly letter: string;
  readonly kind: FormatKind;
  /** The number after the letter; -1 where the format gives none. */
  readonly wantedDigits: number;
  /** For positive values, negative values and zero. The first, with a negative sign, stands in for a missing one. */
  readonly sections: (Section | undefined)[];
  readonly positiveLayout: ShortLayout | undefined;
  readonly negativeLayout: ShortLayout | undefined;
  readonly stencils: Stencils;
  readonly negativeSign: string;
  readonly decimalMark: string;
}

const NUMBER_PLANS = /* @__PURE__ */ planCache("number format", compileNumberPlan);
const MAXIMUM_PRECISION = 9999;

export function numberPlan(format: string | null | undefined, data: NumberData): NumberPlan {
  return planOf(NUMBER_PLANS, data, format ?? "");
}

function compileNumberPlan(format: string, data: NumberData): NumberPlan {
  // As in .NET, a NUL ends the format, and one right after the letter is a precision of 0.
  const [given] = format.split("\0");
  const text = given || "G";
  const letter = /^[a-z]\d*$/i.test(text) ? text[0].toUpperCase() : "";
  const precision = letter && given && format.length > 1 ? Number(text.slice(1)) : -1;
  if (precision > MAXIMUM_PRECISION) throw misfit("format", format, 1, "a lower precision: the limit is 9,999");

  const kind = KINDS[letter] ?? "unknown";
  const sections = compileSections(kind, text, precision, data);
  const [positive, negative] = sections;
  const negativeSign = data.lookUp("NegativeSign");
  return {
    data,
    formatText: format,
    letter,
    kind,
    wantedDigits: precision,
    sections,
    positiveLayout: positive && shortLayout(positive, ""),
    negativeLayout: positive && shortLayout(negative ?? positive, negative ? "" : negativeSign),
    stencils: [],
    negativeSign,
    decimalMark: data.lookUp("NumberDecimalSeparator"),
  };
}

function compileSections(kind: FormatKind, text: string, precision: number, data: NumberData): (Section | undefined)[] {
  const letter = text[0].toUpperCase();
  const exponentMark = text[0] === letter ? "E" : "e";
  switch (kind) {
    case "custom":
      return customSections(text, data);
    case "fixed":
      return fixedSections(letter, precision, data);
    case "scientific":
      return scientificSections(exponentMark, precision, data);
    case "general":
      // For rounding, and for the values that turn scientific. The last placeholder takes every digit that is left.
      return customSections(`0.${repeat("#", precision - 1)}${exponentMark}+00`, data);
    default:
      return [];
  }
}

/** The error for a standard format that does not exist, or not for the type of the value. */
export function unsuitableFormat({ kind, formatText, data }: NumberPlan): FormatException {
  const expected = kind === "unknown" ? "one of BCDEFGNPRX, or a custom format" : "a whole number for B, D and X";
  return misfit("format", formatText, 0, expected, data.cultureName);
}

/** The section of positive values, which every format has that suits all types. */
export function firstSection(plan: NumberPlan): Section {
  const section = plan.sections[0];
  if (section === undefined) throw unsuitableFormat(plan);
  return section;
}

export function sectionOfSign(plan: NumberPlan, negative: boolean): Section {
  const own = negative ? plan.sections[1] : undefined;
  return own ?? firstSection(plan);
}
