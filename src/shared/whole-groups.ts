/** Whether the runs of digits between group separators have a culture's sizes, or are threes. */
export function hasWholeGroups(groups: string[], groupSizes: number[]): boolean {
  if (groups.length === 1) return true;
  return /^[1-9]/.test(groups[0]) && (haveSizes(groups, groupSizes) || haveSizes(groups, [3]));
}

/** Sizes count from the right. The last one repeats, and a size of 0 ends the grouping. */
function haveSizes(groups: string[], sizes: number[]): boolean {
  return groups.every(({ length }, index) => {
    const size = sizes[Math.min(groups.length - 1 - index, sizes.length - 1)] || Infinity;
    return index === 0 ? length <= size : length === size;
  });
}
