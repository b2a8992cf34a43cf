// Compiles a numeric format for one culture.

import type { NumberData } from "../../ground/culture-data";
import { type FormatException, misfit } from "../../ground/errors";
import { planCache, planOf } from "../../ground/plans";
import { followsFramework } from "../../ground/runtime";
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
  /** Whether the culture has the rules of .NET Framework. */
  readonly isFramework: boolean;
  readonly formatText: string;
  /** A standard format's letter in upper case; empty for a custom format. */
  readonly letter: string;
  readonly kind: FormatKind;
  /** The number after the letter, or `NO_PRECISION`, which is below zero. */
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
const NO_PRECISION = -1;
const MAXIMUM_PRECISION = 9999;
const MAXIMUM_FRAMEWORK_PRECISION = 99;

export function numberPlan(format: string | null | undefined, data: NumberData): NumberPlan {
  return planOf(NUMBER_PLANS, data, format ?? "");
}

/** A format taken apart. */
interface Specifier {
  /** The part of the format that counts. */
  text: string;
  /** A standard format's letter in upper case; empty for a custom format. */
  letter: string;
  precision: number;
}

function specifierOf(format: string, isFramework: boolean): Specifier {
  // As in .NET, a NUL ends the format, and one right after the letter is a precision of 0.
  const [text] = format.split("\0");
  if (text === "") return { text: "G", letter: "G", precision: NO_PRECISION };
  const custom = { text, letter: "", precision: NO_PRECISION };
  if (!/^[a-z]\d*$/i.test(text)) return custom;
  const precision = format.length > 1 ? Number(text.slice(1)) : NO_PRECISION;
  if (isFramework && precision > MAXIMUM_FRAMEWORK_PRECISION) return custom;
  if (precision > MAXIMUM_PRECISION) throw misfit("format", format, 1, "a lower precision: the limit is 9,999");
  const letter = text[0].toUpperCase();
  // .NET Framework's `r` writes a capital E too.
  return { text: isFramework && letter === "R" ? letter : text, letter, precision };
}

function compileNumberPlan(format: string, data: NumberData): NumberPlan {
  const isFramework = followsFramework(data);
  const { text, letter, precision } = specifierOf(format, isFramework);
  const kind = isFramework && letter === "B" ? "unknown" : (KINDS[letter] ?? "unknown");
  const sections = compileSections(kind, text, precision, data);
  const [positive, negative] = sections;
  const negativeSign = data.lookUp("NegativeSign");
  return {
    data,
    isFramework,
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
export function unsuitableFormat(plan: NumberPlan): FormatException {
  return misfit("format", plan.formatText, 0, expectedFormat(plan), plan.data.cultureName);
}

function expectedFormat({ kind, letter, isFramework }: NumberPlan): string {
  if (letter === "R") return "a Double, a Single or a BigInteger for R on .NET Framework";
  if (kind !== "unknown") return "a whole number for B, D and X";
  return `one of ${isFramework ? ".NET Framework's " : "B"}CDEFGNPRX, or a custom format`;
}

/** For a whole number of a fixed width, and for a Decimal. */
export function checkTakesRoundTrip(plan: NumberPlan): void {
  if (plan.isFramework && plan.letter === "R") throw unsuitableFormat(plan);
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
