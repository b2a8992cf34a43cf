// What the entry points may use of this engine.

export { numberTokens } from "./custom-format";
export { type DecimalParts, formatDecimal } from "./decimal";
export { numberOfDigits } from "./decimal-halves";
export { type Digits, digitsOf, incremented, roundDigits } from "./digits";
export { DOUBLE } from "./float";
export { exactDigits } from "./float-digits";
export { frameworkDigits } from "./framework-float";
export { type NumberPlan, numberPlan } from "./plan";
export { bigPowerOfTen, divideRounded, ROUNDING_MODES, type RoundingMode } from "./rounding";
export { groupDigits, plainSection, type Section, writeSection } from "./section";
export { SINGLE } from "./single";
