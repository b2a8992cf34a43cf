// The values of `--from`: numbers and dates as one culture writes them.

import { Decimal } from "../../core/numbers";
import { numberDataOf } from "../../cultures/number-data";
import { DateTimeStyles, NumberStyles } from "../../ground/enums";
import { FormatException, quote } from "../../ground/errors";
import { invariantForm, isMeantAsDate } from "./reading";
import { inferType, isNumberType, type TypeName } from "./values";

/** The invariant text of a value. One with neither a type nor a format stays as it is, unless it is a plain number. */
export function fromCulture(text: string, type: TypeName | undefined, hasFormat: boolean, culture: string): string {
  if (type === "String" || type === "Boolean") return text;
  if (type) return isNumberType(type) ? numberFrom(text, culture) : dateFrom(text, type, culture);
  if (hasFormat) return isMeantAsDate(text, culture) ? dateFrom(text, "DateTime", culture) : numberFrom(text, culture);
  const isNumber = Decimal.TryParse(text, NumberStyles.Number, culture) !== undefined && hasWholeGroups(text, culture);
  return isNumber ? numberFrom(text, culture) : text;
}

function dateFrom(text: string, type: Exclude<TypeName, "String" | "Boolean">, culture: string): string {
  // An ISO date is the same in every culture, and keeps its offset.
  if (inferType(text.trim()).startsWith("DateTime")) return text;
  return invariantForm(text, { type, styles: type === "DateTime" ? DateTimeStyles.RoundtripKind : undefined }, culture);
}

function numberFrom(text: string, culture: string): string {
  if (!hasWholeGroups(text, culture)) {
    throw new FormatException(`${quote(text)} has a group separator of ${quote(culture)} where no group starts.`);
  }
  const fitsDecimal = !/\de/i.test(text) && Decimal.TryParse(text, NumberStyles.Any, culture) !== undefined;
  return invariantForm(text, { type: fitsDecimal ? "Decimal" : "Double", styles: NumberStyles.Any }, culture);
}

/** .NET reads the German "1.5" as 15, which no table means. */
function hasWholeGroups(text: string, culture: string): boolean {
  const { lookUp } = numberDataOf(culture);
  const [, ...groups] = text.trim().split(lookUp("NumberGroupSeparator"));
  const lastDigits = /^\d*/.exec(groups.at(-1) ?? "")?.[0] ?? "";
  return lastDigits === "" || lastDigits.length === lookUp("NumberGroupSizes")[0];
}
