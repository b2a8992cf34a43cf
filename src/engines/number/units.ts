// A short decimal number is held as `units`, a whole `number`, over 10 to the power of `scale`: 19.99 is 1999 at scale 2.
// Double arithmetic is exact on such units, and several times as fast as work on text.

/** How many digits units may have when they are rounded or written. */
export const UNITS_DIGITS = 15;
export const UNITS_LIMIT = 1e15;
/** How many digits always fit a 32-bit integer. */
export const DIGITS_IN_32_BITS = 9;
export const LIMIT_IN_32_BITS = 1e9;

/** Every power of ten that a double holds exactly. */
export const POWERS_OF_TEN = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22,
];

export function isExactScale(scale: number): boolean {
  return Math.abs(scale) < POWERS_OF_TEN.length;
}

/** The scale at which a magnitude has `count` digits. It is infinite, and so not exact, where units cannot hold them. */
export function scaleFor(magnitude: number, count: number): number {
  const isModerate = magnitude >= 1e-7 && magnitude < 1e22;
  return isModerate && count <= UNITS_DIGITS ? count - pointOf(magnitude) : Infinity;
}

/**
 * How many digits of a magnitude from 1e-7 up to 1e22 stand before the point: 2 for 12.5, and -1 for 0.05. The doubles just
 * under a power such as 0.001 can count as that power, which is also what their first 15 digits round to.
 */
export function pointOf(magnitude: number): number {
  let point = 0;
  if (magnitude >= 1) {
    for (let power = 1; power <= magnitude; power *= 10) point++;
  } else {
    while (magnitude * POWERS_OF_TEN[1 - point] < 1) point--;
  }
  return point;
}

/** The double nearest to a safe integer at an exact scale. Both operands are exact, so it is rounded only once. */
export function doubleOfUnits(units: number, scale: number): number {
  return scale > 0 ? units / POWERS_OF_TEN[scale] : units * POWERS_OF_TEN[Math.abs(scale)];
}

/**
 * The units nearest to a magnitude at a scale, with a tie to even. Gives nothing where double arithmetic cannot tell,
 * and for a magnitude that is within `margin` of a tie, as a share of itself.
 */
export function unitsOfDouble(magnitude: number, scale: number, margin = 0): number | undefined {
  if (!isExactScale(scale)) return undefined;
  const scaled = scale < 0 ? magnitude / POWERS_OF_TEN[-scale] : magnitude * POWERS_OF_TEN[scale];
  if (scaled >= UNITS_LIMIT) return undefined;
  const nearest = Math.floor(scaled + 0.5);
  // The scaling rounds, which can move a value onto a tie but never across one.
  if (0.5 - Math.abs(scaled - nearest) > scaled * margin) return nearest;
  return margin === 0 && scale >= 0 && canTie(magnitude, scale) ? nearest - (nearest % 2) : undefined;
}

/**
 * Whether a magnitude is an odd multiple of 2^-(scale + 1). Every tie at that scale is one, being an odd number over
 * 2 × 10^scale. For a scale that is not negative, each of them is a tie too.
 */
export function canTie(magnitude: number, scale: number): boolean {
  // `**` and `%` on doubles are slow.
  const scaled = magnitude * (scale >= 0 && scale < 31 ? 1 << scale : 2 ** scale);
  return scaled - Math.floor(scaled) === 0.5;
}

/** Drops the last `count` digits of units, and takes a tie up. A count below zero adds zeros. */
export function dropDigits(units: number, count: number): number {
  if (count === 0) return units;
  if (count < 0) return units * POWERS_OF_TEN[-count];
  const divisor = POWERS_OF_TEN[count];
  return Math.floor((units + divisor / 2) / divisor);
}

export function endsInZero(units: number): boolean {
  // On a double, `%` is several times as slow.
  return Math.floor(units / 10) * 10 === units;
}
