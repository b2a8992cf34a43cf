// Reads what is written the same in every culture: fractions, offsets, and the marks that may stand around a date.

import { Code } from "../../../ground/code";
import { trim } from "../../../ground/trim";
import { TICKS_PER_SECOND } from "../../date/moment";
import { MISSING } from "../missing";
import type { Scanner } from "./scanner";

export function isAtSign(scanner: Scanner): boolean {
  return scanner.code === Code.Plus || scanner.code === Code.Minus;
}

/** White space, and the right-to-left marks that Arabic and Hebrew dates carry. */
export function skipGap(scanner: Scanner): void {
  scanner.skipWhiteSpace();
  while (scanner.takeCode(Code.RightToLeftMark)) scanner.skipWhiteSpace();
}

/** A dot or a comma, in every culture. .NET Framework takes only the dot. */
export function takeDecimalMark(scanner: Scanner, isFramework: boolean): boolean {
  return scanner.takeCode(Code.Dot) || (!isFramework && scanner.takeCode(Code.Comma));
}

/** The ticks of any number of fraction digits. .NET sums them in floating point, which decides a near tie. */
export function takeFraction(scanner: Scanner): number {
  let sum = 0;
  let weight = 0.1;
  for (let digit = scanner.takeDigit(); digit !== MISSING; digit = scanner.takeDigit()) {
    sum += digit * weight;
    weight *= 0.1;
  }
  const ticks = sum * TICKS_PER_SECOND;
  const rounded = Math.round(ticks);
  const isTieAboveEven = rounded - ticks === 0.5 && rounded % 2 === 1;
  return isTieAboveEven ? rounded - 1 : rounded;
}

/** The minutes of "+5", "-05:30" or "+0530". */
export function takeOffset(scanner: Scanner): number | undefined {
  const sign = scanner.code === Code.Minus ? -1 : 1;
  if (!scanner.takeCode(Code.Minus) && !scanner.takeCode(Code.Plus)) return undefined;
  const start = scanner.position;
  const digits = scanner.takeNumber(4);
  if (digits === MISSING) return undefined;
  const isCompact = scanner.position - start > 2;
  const hours = isCompact ? Math.floor(digits / 100) : digits;
  const minutes = isCompact ? digits % 100 : takeOffsetMinutes(scanner);
  if (minutes === MISSING || minutes > 59) return undefined;
  const offset = hours * 60 + minutes;
  return offset === 0 ? 0 : sign * offset;
}

function takeOffsetMinutes(scanner: Scanner): number {
  return scanner.takeCode(Code.Colon) ? scanner.takeNumber(2) : 0;
}

/** Whether a text is a Visual Basic literal, "#…#". */
export function isFenced(text: string): boolean {
  const parts = text.split("#");
  return parts.length === 3 && trim(parts[0]) === "" && trim(parts[2].replace(/\0/g, "")) === "";
}

/** Steps past NULs that fill the rest of the text, as they do a buffer. */
export function takeTrailingNuls(scanner: Scanner): boolean {
  const start = scanner.position;
  while (scanner.code === Code.Nul) scanner.moveTo(scanner.position + 1);
  if (scanner.isAtEnd()) return true;
  scanner.moveTo(start);
  return false;
}
