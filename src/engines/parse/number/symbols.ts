// The symbols that the text of a number can hold in one culture, and how to find them in it.
import { Code } from "../../../ground/code";
import type { NumberData } from "../../../ground/culture-data";
import { planCache, planOf } from "../../../ground/plans";
import { followsFramework } from "../../../ground/runtime";
import { isDigit } from "../../../ground/unicode";

export interface NumberSymbols {
  /** Whether the culture has the rules of .NET Framework. */
  isFramework: boolean;
  plus: string;
  minus: string;
  /** Whether a keyboard hyphen stands for the negative sign too. */
  takesHyphen: boolean;
  /** Whether the culture writes "- 1". */
  hasBlankAfterSign: boolean;
  /** Empty where the styles allow none. */
  currency: string;
  /** Whether a sign or the currency symbol could be taken for the start of the number. */
  hasAffixLikeDigit: boolean;
  /** Where a currency symbol is allowed, the currency's separator, then the usual one. Otherwise only the usual one. */
  decimalSeparators: string[];
  groupSeparators: string[];
  /** Nothing if two of the symbols could be taken for each other, or one for a digit. */
  plainMarks: PlainMarks | undefined;
  /** Whether the signs and the point are those of JavaScript, and the group separator is nothing that it reads. */
  areJavaScripts: boolean;
}

/** The UTF-16 codes of three symbols. One that is not a single character is `NO_MARK`. */
export interface PlainMarks {
  minus: number;
  decimal: number;
  group: number;
}

const NO_MARK = -1;

const SYMBOLS = /* @__PURE__ */ planCache("number symbols", readSymbols);
/** The `NumberNegativePattern` of "- n". */
const SIGN_BLANK_NUMBER = 2;

export function numberSymbols(data: NumberData, allowsCurrency: boolean): NumberSymbols {
  return planOf(SYMBOLS, data, allowsCurrency ? "Currency" : "Number");
}

function readSymbols(wanted: string, data: NumberData): NumberSymbols {
  const { lookUp } = data;
  const isFramework = followsFramework(data);
  const allowsCurrency = wanted === "Currency";
  const styles = allowsCurrency ? (["Currency", "Number"] as const) : (["Number"] as const);
  const decimalSeparators = styles.map((style) => lookUp(`${style}DecimalSeparator`));
  const groupSeparators = styles.map((style) => lookUp(`${style}GroupSeparator`));
  const plus = lookUp("PositiveSign");
  const minus = lookUp("NegativeSign");
  const currency = allowsCurrency ? lookUp("CurrencySymbol") : "";
  const hasAffixLikeDigit = [plus, minus, currency].some((symbol) => isDigit(symbol.charCodeAt(0)));
  const isMinusClear = !shadows(plus, minus) && minus !== "(" && !isBlank(minus.charCodeAt(0));
  const isGroupClear = !decimalSeparators.some((earlier) => shadows(earlier, groupSeparators[0]));
  const isClear = !hasAffixLikeDigit && isMinusClear && isGroupClear;
  return {
    isFramework,
    plus,
    minus,
    takesHyphen: !isFramework && /^[\u2012\u207b\u208b\u2212\u2796\ufe63\uff0d]$/.test(minus),
    hasBlankAfterSign: lookUp("NumberNegativePattern") === SIGN_BLANK_NUMBER,
    currency,
    hasAffixLikeDigit,
    decimalSeparators,
    groupSeparators,
    plainMarks: isClear
      ? { minus: codeOf(minus), decimal: codeOf(decimalSeparators[0]), group: codeOf(groupSeparators[0]) }
      : undefined,
    areJavaScripts:
      plus === "+" && minus === "-" && decimalSeparators[0] === "." && !/^[\d.e+-]/i.test(groupSeparators[0]),
  };
}

/** Whether `earlier`, which the grammar tries first, could match where `symbol` stands. */
function shadows(earlier: string, symbol: string): boolean {
  return lengthAt(symbol, 0, earlier.charAt(0)) > 0;
}

function codeOf(symbol: string): number {
  return symbol.length === 1 ? symbol.charCodeAt(0) : NO_MARK;
}

/** A space, or a control from tab to carriage return. */
export function isBlank(code: number): boolean {
  return code === Code.Space || (code >= Code.Tab && code <= Code.CarriageReturn);
}

/**
 * A symbol's length if it stands at a position, and otherwise 0. A keyboard space stands for a no-break one, but on
 * .NET Framework not for the narrow one.
 */
export function lengthAt(text: string, position: number, symbol: string, isFramework = false): number {
  if (position + symbol.length > text.length) return 0;
  for (let index = 0; index < symbol.length; index++) {
    const found = text.charCodeAt(position + index);
    const wanted = symbol.charCodeAt(index);
    const takesSpace = wanted === Code.NoBreakSpace || (wanted === Code.NarrowNoBreakSpace && !isFramework);
    if (found !== wanted && !(takesSpace && found === Code.Space)) return 0;
  }
  return symbol.length;
}
