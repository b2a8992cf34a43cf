// A language that Intl lacks gets its English layouts, in which "3/5" would mean another day to the reader.
import type { DateData } from "../../../ground/culture-data";
import { supportedLocale } from "../../../ground/intl/formatters";
import type { DateToken } from "./shown";

const isDateNumber = ({ symbol, text }: DateToken) => symbol === "y" || (/^[Md]$/.test(symbol) && text.length <= 2);

/** Gives an all-numeric date the order and the separator of the culture's own short date. */
export function inCultureOrder(tokens: DateToken[], data: DateData): DateToken[] {
  const numbers = tokens.filter(isDateNumber);
  const isNumeric = numbers.some(({ symbol }) => symbol === "M");
  if (!isNumeric || data.cultureName === "" || supportedLocale("DateTimeFormat", data.cultureName)) return tokens;

  const pattern = data.lookUp("ShortDatePattern");
  numbers.sort((left, right) => pattern.indexOf(left.symbol) - pattern.indexOf(right.symbol));
  return tokens.map((token) => {
    if (isDateNumber(token)) return numbers.shift() as DateToken;
    return token.text === "/" ? { ...token, text: data.lookUp("DateSeparator") } : token;
  });
}
