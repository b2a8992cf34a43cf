// Whole numbers in base 2, 8, 10 or 16, as `Convert` reads and writes them. Outside base 10, the text is the bits.
import { checkText, outOfRange } from "../../ground/checks";
import { Code } from "../../ground/code";
import { OverflowException, quote, wrongArgument } from "../../ground/errors";
import { isDigit } from "../../ground/unicode";
import { notA } from "./input";

export interface IntegerType {
  name: string;
  width: number;
  isSigned: boolean;
}

/** A `number` wherever one is exact, since a bigint is slow. */
export type Whole = number | bigint;

const LITERAL_PREFIXES: Record<number, string> = { 2: "0b", 8: "0o", 10: "", 16: "0x" };

/** 2 to the power of each width. */
const LIMITS = /* @__PURE__ */ powersOfTwo();

function powersOfTwo(): number[] {
  const powers = [1];
  for (let width = 1; width <= 64; width++) powers.push(powers[width - 1] * 2);
  return powers;
}

export function checkBase(base: number): number {
  if (!(base in LITERAL_PREFIXES)) throw wrongArgument("the base", "2, 8, 10 or 16", base);
  return base;
}

export function fitsType({ width, isSigned }: IntegerType, value: Whole): boolean {
  const limit = LIMITS[isSigned ? width - 1 : width];
  // QuickJS compares a negative bigint with a number wrongly.
  return value < 0 ? isSigned && -value <= limit : value < limit;
}

export function overflow(value: unknown, { name }: IntegerType): OverflowException {
  return new OverflowException(`${quote(value)} is out of range for ${name}.`);
}

export function writeInBase(value: Whole, width: number, base: number): string {
  if (typeof value === "number" && width <= 32) {
    return (value < 0 && base !== 10 ? value + LIMITS[width] : value).toString(base);
  }
  return (base === 10 ? BigInt(value) : BigInt.asUintN(width, BigInt(value))).toString(base);
}

/** What a character counts as a digit, in any base. It is 16 or more for one that is no digit. */
function digitOf(code: number): number {
  if (isDigit(code)) return code - Code.Zero;
  if (code >= Code.SmallA) return code - Code.SmallA + 10;
  return code >= Code.A ? code - Code.A + 10 : Infinity;
}

/** The digits from `start` on, and where they end. */
function readDigits(text: string, start: number, base: number): { magnitude: Whole; end: number } {
  let magnitude = 0;
  let end = start;
  for (; end < text.length && digitOf(text.charCodeAt(end)) < base; end++) {
    magnitude = magnitude * base + digitOf(text.charCodeAt(end));
  }
  // Past 64 bits every type overflows, so those digits need not be exact.
  const needsBigInt = magnitude > Number.MAX_SAFE_INTEGER && magnitude < 2 * LIMITS[64];
  return { magnitude: needsBigInt ? BigInt(LITERAL_PREFIXES[base] + text.slice(start, end)) : magnitude, end };
}

function startOfDigits(text: string, base: number): number {
  const afterSign = text[0] === "+" || text[0] === "-" ? 1 : 0;
  const hasPrefix =
    base === 16 && text[afterSign] === "0" && (text[afterSign + 1] === "x" || text[afterSign + 1] === "X");
  return hasPrefix ? afterSign + 2 : afterSign;
}

/** Gives whether the text has a minus. */
function checkSign(text: string, type: IntegerType, base: number): boolean {
  if (checkText("the text", text) === "") throw outOfRange("the text", "at least one digit", text);
  if (text[0] !== "-") return false;
  if (base !== 10) throw wrongArgument("the text", `without a minus in base ${base}`, text);
  if (!type.isSigned) throw overflow(text, type);
  return true;
}

export function readInBase(text: string, type: IntegerType, base: number): Whole {
  const isNegative = checkSign(text, type, base);
  const start = startOfDigits(text, base);
  const { magnitude, end } = readDigits(text, start, base);

  // .NET reads 32 or 64 bits, and minds what follows the digits before it minds a narrower type.
  const hasSign = base === 10 && type.isSigned;
  const readWidth = Math.max(type.width, 32);
  if (hasSign ? magnitude > LIMITS[readWidth - 1] : magnitude >= LIMITS[readWidth]) throw overflow(text, type);
  if (end === start || end < text.length) throw notA(type.name, text, `digits of base ${base}`);

  const value = isNegative && magnitude > 0 ? -magnitude : magnitude;
  if (fitsType(type, value)) return value;
  if (hasSign || value >= LIMITS[type.width]) throw overflow(text, type);
  return asNegative(value, type.width);
}

/** The value of bits whose highest is set, and is the sign. */
function asNegative(bits: Whole, width: number): Whole {
  return typeof bits === "number" ? bits - LIMITS[width] : BigInt.asIntN(width, bits);
}
