/** The whole numbers from 0, so many of them. Old pages replace `Array.from` with one that cannot make these. */
export function upTo(count: number): number[] {
  return [...Array(count).keys()];
}
