/** The largest whole number from `low` to `high` that passes a test which, once failed, keeps failing. */
export function lastWhere(low: number, high: number, passes: (candidate: number) => boolean): number {
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (passes(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}
