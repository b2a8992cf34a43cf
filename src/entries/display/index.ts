import "../../shared/whole-core";

export type { Amount, RoundingMode } from "../../shared/amount/amount";
export type { CultureOption } from "../../shared/options/read-options";
export { cleanNumberInput } from "./number-input/clean";
export { parseNumberInput } from "./number-input/parse";
export { parseDecimalInput } from "./number-input/parse-decimal";
export type { NumberInputError, NumberInputReason } from "./number-input/reasons";
export {
  type CompactOptions,
  type DecimalOptions,
  type FileSizeOptions,
  formatCompact,
  formatDecimal,
  formatFileSize,
  formatUnit,
  round,
  type UnitOptions,
} from "./numbers";
export { formatRange, type RangeOptions } from "./range";
export { formatRelativeTime, type RelativeTimeOptions, type TimeUnit } from "./relative-time";
export { type SortKey, type SortOptions, sortBy } from "./sort";
export { capitalize, foldText, formatList, type ListOptions, type PluralForms, plural, quote } from "./text";
export type { Width } from "./width";
export { type ListedTimeZone, listTimeZones, type ZoneOptions } from "./zones";
