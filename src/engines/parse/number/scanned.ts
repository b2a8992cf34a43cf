// What the scanners make of the text of a number, before it is given a type.

/** A whole number over 10 to the power of `scale`. Trailing zeros are kept, since a decimal's scale counts them. */
export interface ScannedNumber {
  negative: boolean;
  /** The whole number. It is exact unless there are `longDigits`. */
  units: number;
  /** All its digits if it reaches `SAFE_LIMIT`, and otherwise empty. They may start with zeros. */
  longDigits: string;
  scale: number;
  hasPoint: boolean;
}

/** 2^53. */
export const SAFE_LIMIT = 9007199254740992;

/** The digits of the whole number. They may start with zeros. */
export function digitsOfScanned({ units, longDigits }: ScannedNumber): string {
  return longDigits || `${units}`;
}
