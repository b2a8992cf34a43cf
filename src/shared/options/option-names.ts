// The options that Intl and our own functions have for one kind of job. A function of that kind takes each of these
// names or refuses it, so that none is ignored. Beside a name stands the value that asks for nothing, if there is one.

export type OptionNames = Record<string, unknown>;

/** Stands where every value asks for something. */
const NONE = undefined;

/** How a number is rounded, which also decides its plural form. */
export const DIGIT_NAMES: OptionNames = {
  digits: NONE,
  precision: NONE,
  significantDigits: NONE,
  minimumIntegerDigits: 1,
  minimumFractionDigits: NONE,
  maximumFractionDigits: NONE,
  minimumSignificantDigits: NONE,
  maximumSignificantDigits: NONE,
  rounding: NONE,
  roundingMode: NONE,
  roundingIncrement: 1,
  roundingPriority: "auto",
  stripZeros: false,
  trailingZeroDisplay: "auto",
  compact: false,
  notation: "standard",
  compactDisplay: NONE,
};

/** The rest of how a number is written. */
export const NUMBER_NAMES: OptionNames = {
  style: "decimal",
  format: NONE,
  skeleton: NONE,
  width: NONE,
  numberingSystem: "latn",
  useGrouping: true,
  minimumGroupingDigits: 1,
  decimalSeparator: NONE,
  groupSeparator: NONE,
  sign: "auto",
  signDisplay: "auto",
  negativeZero: true,
  accounting: false,
  useCurrencyAccountingStyle: false,
  currencySign: "standard",
  currency: NONE,
  minorUnits: false,
  layout: NONE,
  unit: NONE,
  unitDisplay: NONE,
  binary: false,
  from: NONE,
  to: NONE,
  reference: NONE,
  multiplier: 1,
};

/** Which name or symbol stands for a currency or a region. */
export const DISPLAY_NAMES: OptionNames = {
  display: NONE,
  currencyDisplay: NONE,
  narrow: false,
  symbols: NONE,
  viewerRegion: NONE,
  count: NONE,
  style: "long",
  width: "long",
  fallback: "code",
};

/** How a date, a time or a zone is written. */
export const DATE_NAMES: OptionNames = {
  format: NONE,
  pattern: NONE,
  skeleton: NONE,
  dateStyle: NONE,
  timeStyle: NONE,
  date: NONE,
  time: NONE,
  datetime: NONE,
  era: NONE,
  year: NONE,
  month: NONE,
  day: NONE,
  weekday: NONE,
  dayPeriod: NONE,
  hour: NONE,
  minute: NONE,
  second: NONE,
  fractionalSecondDigits: NONE,
  timeZoneName: NONE,
  hour12: NONE,
  hourCycle: NONE,
  calendar: NONE,
  numberingSystem: "latn",
  style: NONE,
  width: NONE,
};

/** How texts are ordered. */
export const ORDER_NAMES: OptionNames = {
  sensitivity: "variant",
  caseFirst: "false",
  ignorePunctuation: false,
  collation: "default",
  usage: "sort",
  descending: false,
};
