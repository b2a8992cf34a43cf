// Reads the specifiers that give an offset: `z`, `K` and `Z`.

import { Code } from "../../../ground/code";
import { isLetter } from "../../../ground/unicode";
import type { Cursor } from "../cursor";
import { type Fields, setOffset } from "../fields";
import { MISSING } from "../missing";

/** "+1" or "+01" for `z`; "+01" for `zz`; and for more, either with minutes, after a colon or not. */
export function matchOffset(cursor: Cursor, fields: Fields, repeats: number): boolean {
  const sign = cursor.takeSign();
  const hours = cursor.takeNumber(repeats === 2 ? 2 : 1, 2);
  if (repeats <= 2) return setSignedOffset(fields, sign, hours, 0);
  cursor.takeCode(Code.Colon);
  const minutes = cursor.takeNumber(2);
  return minutes < 60 && setSignedOffset(fields, sign, hours, minutes);
}

function setSignedOffset(fields: Fields, sign: number, hours: number, minutes: number): boolean {
  if (sign === 0 || hours === MISSING || minutes === MISSING) return false;
  const offset = hours * 60 + minutes;
  // "-00:00" must not give a negative zero.
  return setOffset(fields, offset === 0 ? 0 : sign * offset, false);
}

/** "Z", an offset, or nothing. */
export function matchKind(cursor: Cursor, fields: Fields): boolean {
  if (cursor.takeCode(Code.Z)) return setOffset(fields, 0, true);
  const next = cursor.peekCode();
  return next === Code.Plus || next === Code.Minus ? matchOffset(cursor, fields, 3) : true;
}

/** The same at the end of `O` with no styles, where .NET needs the colon and takes up to 99 minutes. */
export function matchStrictKind(cursor: Cursor, fields: Fields): boolean {
  const sign = cursor.takeSign();
  if (sign === 0) return matchKind(cursor, fields);
  const hours = cursor.takeNumber(1, 2);
  return cursor.takeCode(Code.Colon) && setSignedOffset(fields, sign, hours, cursor.takeNumber(2));
}

/** "Z" or "GMT" in any case, as a whole word. */
export function matchUtcName(cursor: Cursor, fields: Fields): boolean {
  const [name] = /^(gmt|z)/i.exec(cursor.text.slice(cursor.position, cursor.position + 3)) ?? [];
  if (name === undefined) return false;
  cursor.position += name.length;
  return !isLetter(cursor.peek()) && setOffset(fields, 0, true);
}
