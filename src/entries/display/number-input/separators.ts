// Tells the decimal separator of a typed number from its group separators.

import { quote } from "../../../ground/errors";
import { type Separators, separatorsOf } from "../../../shared/amount/write";
import { hasWholeGroups } from "../../../shared/whole-groups";
import type { NumberInputReason } from "./reasons";
import { refusal, type TypedText, visible } from "./typed-text";

export type Style = "Number" | "Currency" | "Percent";

/** The digits of a number without its exponent. */
export interface Mantissa {
  groups: string[];
  /** What stood between the groups. */
  groupMark: string;
  /** Missing if there is no decimal separator. */
  decimals: string | undefined;
}

/** These stand between groups in any culture, and never before the decimals. */
export const SOFT_MARKS = [" ", "'"];

/** One spelling for every kind of space, and one for every apostrophe. A tab or a line break is no space. */
export function withPlainMarks(text: string): string {
  return text.replace(/\p{Zs}/gu, " ").replace(/[’‘ʼ`´]/g, "'");
}

function ownSeparators({ data }: TypedText, style: Style): Separators {
  const { decimal, group, groupSizes } = separatorsOf(data, style);
  return { decimal: withPlainMarks(visible(decimal)), group: withPlainMarks(visible(group)), groupSizes };
}

/** The two ways in which the world uses the dot and the comma. */
export function commonSeparators(groupSizes: number[]): Separators[] {
  return [
    { decimal: ".", group: ",", groupSizes },
    { decimal: ",", group: ".", groupSizes },
  ];
}

/**
 * Reads the plain text from `start` to `end`. The culture's separators for the style come first, and then its others:
 * Austria groups plain numbers with spaces, and money with dots. Last come a dot or a comma that it has no use for.
 */
export function readMantissa(typed: TypedText, start: number, end: number, style: Style): Mantissa {
  const text = withPlainMarks(typed.plain.slice(start, end));
  const own = ownSeparators(typed, style);
  for (const other of new Set<Style>([style, "Number", "Currency"])) {
    const native = readWith(text, ownSeparators(typed, other));
    if (native) return native;
  }

  const readings = commonSeparators(own.groupSizes)
    .filter((foreign) => !contradicts(foreign, own, text))
    .flatMap((foreign) => readWith(text, foreign) ?? []);
  if (readings.length === 1) return readings[0];
  if (readings.length > 1) {
    const position = text.search(/[.,]/);
    const choice = `${quote(own.decimal)} for decimals or ${quote(own.group)} for groups`;
    throw refusal(
      typed,
      start + position,
      "ambiguousSeparator",
      `${choice}, since ${quote(text[position])} could be either`,
    );
  }
  const [position, reason, expected] = faultIn(text, own);
  throw refusal(typed, start + position, reason, expected);
}

/** Whether foreign separators would give a mark in the text the opposite of its meaning in the culture. */
function contradicts(foreign: Separators, own: Separators, text: string): boolean {
  return (
    (foreign.decimal === own.group && text.includes(own.group)) ||
    (foreign.group === own.decimal && text.includes(own.decimal))
  );
}

export function readWith(text: string, separators: Separators): Mantissa | undefined {
  const mantissa = split(text, separators);
  return mantissa && hasWholeGroups(mantissa.groups, separators.groupSizes) ? mantissa : undefined;
}

function split(text: string, { decimal, group }: Separators): Mantissa | undefined {
  const [whole, fraction, ...extra] = text.split(decimal) as [string, string?, ...string[]];
  const groupMark = [group, ...SOFT_MARKS].find((mark) => mark !== "" && whole.includes(mark)) ?? "";
  const groups = groupMark ? whole.split(groupMark) : [whole];
  // Decimals may be spaced in threes, as in 0.123 456.
  const decimals = fraction?.replace(/\b(\d{3}) (?=\d)/g, "$1");
  if (extra.length > 0 || /\D/.test(groups.join("") + (decimals ?? ""))) return undefined;
  return { groups, groupMark, decimals };
}

function faultIn(text: string, own: Separators): [position: number, reason: NumberInputReason, expected: string] {
  const cellBreak = text.search(/[\t\r\n]/);
  if (cellBreak >= 0) return [cellBreak, "twoNumbers", "one number, but a tab or a line break starts another"];

  const mantissa = split(text, own);
  if (mantissa) {
    const { groups, groupMark } = mantissa;
    const roles = `${quote(groupMark)} is a group separator here, and the decimal separator is ${quote(own.decimal)}`;
    return [groups[0].length, "misplacedGroup", `whole groups of digits: ${roles}`];
  }
  const [whole, fraction = ""] = text.split(own.decimal);
  const stray = whole.split("").findIndex((unit) => /\D/.test(unit) && !own.group.includes(unit));
  const inFraction = whole.length + own.decimal.length + `${fraction}.`.search(/\D/);
  const expected = `digits, with ${quote(own.group)} between groups and one ${quote(own.decimal)} before the decimals`;
  return [stray >= 0 ? stray : Math.min(inFraction, text.length), "unexpectedCharacter", expected];
}
