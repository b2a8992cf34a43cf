// An enum's value as text, and back.
import { FormatException, quote } from "../../ground/errors";
import { memberNamed, numberOf, type Shape } from "./enum-shape";
import { trim } from "./input";

export function nameOf({ members }: Shape, bits: bigint): string | undefined {
  return members.find((member) => member.bits === bits)?.name;
}

/** The members that add up to a value, chosen from the largest down and listed from the smallest up. */
function flagNamesOf(shape: Shape, bits: bigint): string | undefined {
  if (bits === 0n) return nameOf(shape, bits);
  const { members } = shape;
  let names = "";
  let rest = bits;
  for (let index = members.length - 1; index >= 0 && rest > 0n; index--) {
    const member = members[index];
    if (member.bits > rest || member.bits === 0n || (rest & member.bits) !== member.bits) continue;
    names = names === "" ? member.name : `${member.name}, ${names}`;
    rest -= member.bits;
  }
  return rest === 0n ? names : undefined;
}

export function writeEnum(shape: Shape, bits: bigint, format: string): string {
  switch (format) {
    case "G":
    case "g":
      return (shape.isFlags ? flagNamesOf(shape, bits) : nameOf(shape, bits)) ?? writeEnum(shape, bits, "D");
    case "F":
    case "f":
      return flagNamesOf(shape, bits) ?? writeEnum(shape, bits, "D");
    case "D":
    case "d":
      return String(numberOf(shape, bits));
    case "X":
    case "x":
      return bits
        .toString(16)
        .toUpperCase()
        .padStart(shape.width / 4, "0");
    default:
      throw new FormatException(`Invalid enum format ${quote(format)}: expected G, F, D or X.`);
  }
}

/** A sign and digits. White space and then NULs may follow. */
const NUMBER = /^([+-]?)(\d+)[\t-\r ]*\0*$/;

/** More digits than any 64-bit number has. Reading all of a longer run would take more than linear time. */
const ENOUGH_DIGITS = 21;
/** So many digits are exact in a `number`, of which a bigint is made much sooner than of a text. */
const DIGITS_OF_A_DOUBLE = 15;

/** The number that a text is, if it is one. It may be too large for the enum. */
export function readEnumNumber(text: string): bigint | undefined {
  const start = text.indexOf(trim(text));
  const match = NUMBER.exec(text.slice(start));
  if (!match) return undefined;
  const [, sign, digits] = match;
  if (digits.length <= DIGITS_OF_A_DOUBLE) return BigInt(Number(sign + digits));
  return BigInt(`${sign}0${digits.replace(/^0+/, "").slice(0, ENOUGH_DIGITS)}`);
}

/** The bits of a list of names, if each is a member's. */
export function readEnumNames(shape: Shape, text: string, ignoreCase: boolean): bigint | undefined {
  let combined = 0n;
  for (let start = 0; start <= text.length; ) {
    const comma = text.indexOf(",", start);
    const end = comma < 0 ? text.length : comma;
    const member = memberNamed(shape, trim(text.slice(start, end)), ignoreCase);
    if (!member) return undefined;
    combined |= member.bits;
    start = end + 1;
  }
  return combined;
}
