// ES5 has neither `repeat` nor `padStart`.

/** `unit`, `count` times; nothing for a count below 1. */
export function repeat(unit: string, count: number): string {
  if (!(count >= 1)) return "";
  const half = repeat(unit, count >> 1);
  return half + half + (count & 1 ? unit : "");
}

export function padWithZeros(digits: string | number, width: number): string {
  const text = "" + digits;
  return repeat("0", width - text.length) + text;
}

/** A loop, because `/0+$/` takes quadratic time. */
export function trimZeros(digits: string, keep = 0): string {
  let end = digits.length;
  while (end > keep && digits[end - 1] === "0") end--;
  return digits.slice(0, end);
}
