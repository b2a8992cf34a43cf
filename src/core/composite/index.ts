// The public names of this folder.
export type { ICustomFormatter, IFormattable } from "./argument-text";
export { CompositeFormat } from "./composite-format";
export { format, formatToParts } from "./format";
export { formatNamed } from "./format-named";
export { formatValue } from "./format-value";
export { type Interpolator, interpolate } from "./interpolate";
