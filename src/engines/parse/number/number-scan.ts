// Reads the text of a decimal number into a sign, digits and a scale, as NumberStyles allow.
import { Code } from "../../../ground/code";
import type { NumberData } from "../../../ground/culture-data";
import { NumberStyles } from "../../../ground/enums";
import { isDigit } from "../../../ground/unicode";
import { fail } from "../failure";
import { scanPlain } from "./plain-scan";
import { digitsOfScanned, SAFE_LIMIT, type ScannedNumber } from "./scanned";
import { isBlank, lengthAt, type NumberSymbols, numberSymbols } from "./symbols";

/** A `take…` steps past what it finds at the position, and otherwise stays. */
interface Scan extends ScannedNumber {
  text: string;
  styles: number;
  symbols: NumberSymbols;
  position: number;
  hasSign: boolean;
  hasCurrency: boolean;
  isInBrackets: boolean;
}

/** An exponent past this changes no result, and might not be finite. */
const EXPONENT_LIMIT = 1e10;

/** Like C strings, a number's text may end in NULs. */
export function endsAt(text: string, position: number): boolean {
  let end = position;
  while (end < text.length && text[end] === "\0") end++;
  return end >= text.length;
}

/** `isSimpleInteger` is for the simple grammar that .NET gives the fixed-width types under `NumberStyles.Integer`. */
export function scanNumber(
  text: string,
  styles: number,
  data: NumberData,
  isSimpleInteger = false,
): ScannedNumber | undefined {
  const symbols = numberSymbols(data, (styles & NumberStyles.AllowCurrencySymbol) !== 0);
  const plain = symbols.plainMarks && scanPlain(text, styles, symbols.plainMarks);
  return plain ?? scanAnyShape(text, styles, symbols, isSimpleInteger);
}

function scanAnyShape(
  text: string,
  styles: number,
  symbols: NumberSymbols,
  isSimpleInteger: boolean,
): ScannedNumber | undefined {
  const scan: Scan = {
    negative: false,
    units: 0,
    longDigits: "",
    scale: 0,
    hasPoint: false,
    text,
    styles,
    symbols,
    position: 0,
    hasSign: false,
    hasCurrency: false,
    isInBrackets: false,
  };
  takePrefix(scan, isSimpleInteger);
  if (!takeMantissa(scan)) return fail(scan.position, "a digit");
  takeExponent(scan);
  takeSuffix(scan);
  if (scan.isInBrackets) return fail(scan.position, "a closing bracket");
  if (endsAt(scan.text, scan.position)) return scan;
  return fail(scan.position, "the end of the number, or what its NumberStyles allow");
}

function allows({ styles }: Scan, style: number): boolean {
  return (styles & style) !== 0;
}

/** The next UTF-16 code, or -1 at the end. */
function peek({ text, position }: Scan): number {
  return position < text.length ? text.charCodeAt(position) : -1;
}

function take(scan: Scan, symbol: string): boolean {
  const length = lengthAt(scan.text, scan.position, symbol, scan.symbols.isFramework);
  scan.position += length;
  return length > 0;
}

/** Takes runs of digits and the separators between them, and says whether there was a digit. */
function takeMantissa(scan: Scan): boolean {
  const hasWhole = takeDigits(scan) > 0;
  const { decimalSeparators, groupSeparators } = scan.symbols;
  for (;;) {
    if (allows(scan, NumberStyles.AllowDecimalPoint) && takeSeparator(scan, decimalSeparators)) {
      scan.hasPoint = true;
      scan.scale = takeDigits(scan);
      break;
    }
    // After the first digit, a group separator may stand anywhere before the point.
    if (!hasWhole || !allows(scan, NumberStyles.AllowThousands) || !takeSeparator(scan, groupSeparators)) break;
    takeDigits(scan);
  }
  return hasWhole || scan.scale > 0;
}

/** Adds a run of digits to the number, and gives its length. */
function takeDigits(scan: Scan): number {
  const { text, position: start } = scan;
  let { units } = scan;
  let end = start;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (!isDigit(code)) break;
    units = units * 10 + (code - Code.Zero);
  }
  if (units >= SAFE_LIMIT) scan.longDigits = digitsOfScanned(scan) + text.slice(start, end);
  scan.units = units;
  scan.position = end;
  return end - start;
}

/** The usual separator stands in for the currency's only until the currency symbol has come. */
function takeSeparator(scan: Scan, separators: string[]): boolean {
  return take(scan, separators[0]) || (separators.length > 1 && !scan.hasCurrency && take(scan, separators[1]));
}

function takePrefix(scan: Scan, isSimpleInteger: boolean): void {
  const allowsBlankAfterSign = scan.symbols.hasBlankAfterSign && !isSimpleInteger;
  while (!isAtMantissa(scan)) {
    // "-$ 1" is a number, but "- 1" only where the culture writes it so.
    const allowsBlank = !scan.hasSign || scan.hasCurrency || allowsBlankAfterSign;
    if (allowsBlank && allows(scan, NumberStyles.AllowLeadingWhite) && isBlank(peek(scan))) scan.position++;
    else if (!takeOpeningBracket(scan) && !takeAffix(scan, NumberStyles.AllowLeadingSign)) return;
  }
}

function isAtMantissa(scan: Scan): boolean {
  return isDigit(peek(scan)) && !scan.symbols.hasAffixLikeDigit;
}

function takeOpeningBracket(scan: Scan): boolean {
  if (scan.hasSign || !allows(scan, NumberStyles.AllowParentheses) || !take(scan, "(")) return false;
  scan.isInBrackets = true;
  scan.hasSign = true;
  scan.negative = true;
  return true;
}

function takeSuffix(scan: Scan): void {
  while (scan.position < scan.text.length) {
    if (allows(scan, NumberStyles.AllowTrailingWhite) && isBlank(peek(scan))) scan.position++;
    else if (scan.isInBrackets && take(scan, ")")) scan.isInBrackets = false;
    else if (!takeAffix(scan, NumberStyles.AllowTrailingSign)) return;
  }
}

/** Takes the number's sign or the currency symbol, each of which may come once. */
function takeAffix(scan: Scan, signStyle: number): boolean {
  const sign = !scan.hasSign && allows(scan, signStyle) ? takeSign(scan) : 0;
  if (sign !== 0) {
    scan.hasSign = true;
    scan.negative = sign < 0;
    return true;
  }
  if (scan.hasCurrency || !take(scan, scan.symbols.currency)) return false;
  scan.hasCurrency = true;
  return true;
}

/** 1 for a plus, -1 for a minus, and otherwise 0. */
function takeSign(scan: Scan): number {
  const { plus, minus, takesHyphen } = scan.symbols;
  if (take(scan, plus)) return 1;
  return take(scan, minus) || (takesHyphen && take(scan, "-")) ? -1 : 0;
}

function takeExponent(scan: Scan): void {
  const start = scan.position;
  if (!allows(scan, NumberStyles.AllowExponent) || !(take(scan, "e") || take(scan, "E"))) return;
  const isNegative = takeSign(scan) < 0;
  if (!isDigit(peek(scan))) {
    scan.position = start;
    return;
  }
  let exponent = 0;
  for (; isDigit(peek(scan)); scan.position++) {
    exponent = Math.min(exponent * 10 + (peek(scan) - Code.Zero), EXPONENT_LIMIT);
  }
  scan.scale += isNegative ? exponent : -exponent;
}
