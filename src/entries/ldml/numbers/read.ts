// Reads a number in the layouts that a format writes, or bare.

import type { Section } from "../../../engines/number";
import type { NumberData } from "../../../ground/culture-data";
import { misfit } from "../../../ground/errors";
import { standsAt } from "../../../ground/text";
import { digitsAt, endOfMatch, matchAt, simplify, skipSpaces } from "../typed-text";
import { type Affixes, groupedDigits, type NumberLayout, type Padding, type PaddingPlace } from "./layout";

/** One way in which a text may be laid out. */
interface Reading extends Affixes {
  isNegative: boolean;
  digits: Section;
  padding?: Padding;
}

export function layoutReader(layouts: NumberLayout[], data: NumberData): (text: string) => number {
  const affixLength = ({ prefix, suffix }: Reading) => prefix.length + suffix.length;
  const readings = layouts.flatMap((layout) => readingsOf(layout, data));
  readings.sort((one, other) => affixLength(other) - affixLength(one));
  readings.push(...bareReadings(layouts[0].digits, data));
  const { zeroText } = layouts[0];

  return (original) => {
    const text = simplify(original).trimEnd();
    if (zeroText !== undefined && endOfMatch(text, 0, zeroText) === text.length) return 0;
    if (endOfMatch(text, 0, data.lookUp("NegativeInfinitySymbol")) === text.length) return -Infinity;
    let furthest = 0;
    for (const reading of readings) {
      const scanner = new Scanner(text);
      const value = readAs(scanner, reading, data);
      if (value !== undefined) return value;
      furthest = Math.max(furthest, scanner.position);
    }
    throw misfit("number", original, Math.min(furthest, original.length), "a number in this format", data.cultureName);
  };
}

/** People put a sign on either side of a prefix, whatever the pattern does. */
function readingsOf({ positive, negative, digits, padding }: NumberLayout, data: NumberData): Reading[] {
  return [
    ...withSigns(positive, data).map((signed) => ({ ...signed, digits, padding })),
    { ...negative, isNegative: true, digits, padding },
  ];
}

function withSigns({ prefix, suffix }: Affixes, { lookUp }: NumberData): (Affixes & { isNegative: boolean })[] {
  const around = (sign: string, isNegative: boolean) => [
    { prefix: sign + prefix, suffix, isNegative },
    { prefix: prefix + sign, suffix, isNegative },
  ];
  return [
    { prefix, suffix, isNegative: false },
    ...[...new Set([lookUp("NegativeSign"), "-"])].flatMap((sign) => around(sign, true)),
    ...[...new Set([lookUp("PositiveSign"), "+"])].flatMap((sign) => around(sign, false)),
  ];
}

/** People leave the symbol out. A bare number in a percent field is a percentage, but one among thousands is itself. */
function bareReadings(own: Section, data: NumberData): Reading[] {
  const power = own.power > 0 ? own.power : percentPowerOf(own.power);
  return [own, groupedDigits(data, "Number")].flatMap((digits) =>
    withSigns({ prefix: "", suffix: "" }, data).map((signed) => ({ ...signed, digits: { ...digits, power } })),
  );
}

/** Magnitudes go in steps of three, so what is left over is the 2 of a percentage. */
function percentPowerOf(power: number): number {
  return power % 3 === 0 ? 0 : 2;
}

class Scanner {
  position = 0;

  constructor(readonly text: string) {}

  /** Moves past a text if it comes next. */
  take(expected: string): boolean {
    const end = endOfMatch(this.text, this.position, expected);
    this.position = end ?? this.position;
    return end !== undefined;
  }

  /** Moves past a character for as long as it comes next. */
  takeAll(character: string): void {
    let isTaken = this.take(character);
    while (isTaken) isTaken = this.take(character);
  }

  takeDigits(): string {
    const digits = digitsAt(this.text, this.position);
    this.position += digits.length;
    return digits;
  }

  /** Moves past a mark only if a digit follows it, and gives those digits. The mark may be a space. */
  takeDigitsAfter(mark: string): string {
    const simple = simplify(mark);
    const digits = standsAt(this.text, simple, this.position) ? digitsAt(this.text, this.position + simple.length) : "";
    if (digits) this.position += simple.length + digits.length;
    return digits;
  }
}

function readAs(scanner: Scanner, reading: Reading, data: NumberData): number | undefined {
  const { prefix, suffix, isNegative, padding } = reading;
  const skipPadding = (place: PaddingPlace) => {
    // Spaces are skipped anyway, and a digit could be the number's own.
    if (padding?.place !== place || !/[^\d ]/.test(simplify(padding.character))) return;
    scanner.takeAll(padding.character);
  };
  skipPadding("beforePrefix");
  if (!scanner.take(prefix)) return undefined;
  skipPadding("afterPrefix");
  const magnitude = readMagnitude(scanner, reading.digits, data);
  if (magnitude === undefined) return undefined;
  skipPadding("beforeSuffix");
  if (!scanner.take(suffix)) return undefined;
  skipPadding("afterSuffix");
  if (scanner.position < scanner.text.length) return undefined;
  return isNegative ? -magnitude : magnitude;
}

function readMagnitude(scanner: Scanner, digits: Section, data: NumberData): number | undefined {
  if (scanner.take(data.lookUp("NaNSymbol"))) return Number.NaN;
  if (scanner.take(data.lookUp("PositiveInfinitySymbol"))) return Infinity;
  scanner.position = skipSpaces(scanner.text, scanner.position);
  const literals = digits.texts.filter(Boolean);
  const integer = literals.length ? readMasked(scanner, literals) : readGrouped(scanner, digits, data);
  if (integer === undefined) return undefined;
  const hasPoint = scanner.take(digits.decimalMark);
  const fraction = hasPoint ? readMasked(scanner, literals) : "";
  if (!integer && !fraction) return undefined;
  const value = Number(`${integer}.${fraction}e${readExponent(scanner) - digits.power}`);
  return Number.isFinite(value) ? value : undefined;
}

/** Digits with the pattern's own texts among them. */
function readMasked(scanner: Scanner, literals: string[]): string {
  let digits = scanner.takeDigits();
  for (const literal of literals) {
    const start = scanner.position;
    if (scanner.take(literal)) scanner.position = skipSpaces(scanner.text, scanner.position);
    const more = scanner.takeDigits();
    if (!more && digits) scanner.position = start;
    digits += more;
  }
  return digits;
}

/** The last group must be whole, or else "1,5" would be fifteen in English. */
function readGrouped(scanner: Scanner, { groupMark, groupSizes, decimalMark }: Section, data: NumberData) {
  const groups = [scanner.takeDigits()];
  while (groups[groups.length - 1] && groupMark !== decimalMark) groups.push(scanner.takeDigitsAfter(groupMark));
  const filled = groups.filter(Boolean);
  const wholeSizes = [groupSizes[0], data.lookUp("NumberGroupSizes")[0]];
  return filled.length < 2 || wholeSizes.includes(filled[filled.length - 1].length) ? filled.join("") : undefined;
}

function readExponent(scanner: Scanner): number {
  const match = matchAt(scanner.text, scanner.position, /E *([+-]?) *(\d{1,9})/y);
  if (!match) return 0;
  scanner.position += match[0].length;
  return Number(match[1] + match[2]);
}
