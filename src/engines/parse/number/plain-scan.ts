// The shape that nearly every number has, "-1,234.5", is read here in one loop, twice as fast as by the whole grammar.
import { Code } from "../../../ground/code";
import { NumberStyles } from "../../../ground/enums";
import { isDigit } from "../../../ground/unicode";
import { SAFE_LIMIT, type ScannedNumber } from "./scanned";
import type { PlainMarks } from "./symbols";

/** A longer text seldom has few enough digits. */
const LONGEST_TEXT = 17;

/** Each scan fills this anew, so that none allocates. */
const scanned: ScannedNumber = { negative: false, units: 0, longDigits: "", scale: 0, hasPoint: false };

/** Gives nothing for a text of another shape, whether it is a number or not. The next scan overwrites the result. */
export function scanPlain(text: string, styles: number, marks: PlainMarks): ScannedNumber | undefined {
  const { length } = text;
  if (length > LONGEST_TEXT) return undefined;
  const negative = isMark(text.charCodeAt(0), marks.minus, styles & NumberStyles.AllowLeadingSign);
  const start = negative ? 1 : 0;
  let units = 0;
  let fractionStart = 0;
  for (let index = start; index < length; index++) {
    const code = text.charCodeAt(index);
    if (isDigit(code)) units = units * 10 + (code - Code.Zero);
    else if (fractionStart > 0 || index === start) return undefined;
    else if (isMark(code, marks.decimal, styles & NumberStyles.AllowDecimalPoint)) fractionStart = index + 1;
    else if (!isMark(code, marks.group, styles & NumberStyles.AllowThousands)) return undefined;
  }
  if (start === length || units >= SAFE_LIMIT) return undefined;
  scanned.negative = negative;
  scanned.units = units;
  scanned.hasPoint = fractionStart > 0;
  scanned.scale = fractionStart > 0 ? length - fractionStart : 0;
  return scanned;
}

function isMark(code: number, mark: number, allowingStyle: number): boolean {
  return code === mark && allowingStyle !== 0;
}
