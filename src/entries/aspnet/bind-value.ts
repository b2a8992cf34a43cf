// MVC's model binders, for one text of a form.

import type { NumberParsers } from "../../core/numbers/numeric";
import { checkString, MAXIMUM_TEXT_LENGTH } from "../../ground/checks";
import type { Provider } from "../../ground/culture-data";
import { DateTimeStyles, NumberStyles } from "../../ground/enums";
import { wrongArgument } from "../../ground/errors";
import { trim } from "../../ground/trim";
import { nameOfType } from "../../shared/name-of-type";

/** One of the twelve numeric types, `DateTime`, `DateTimeOffset`, `DateOnly`, `TimeOnly` or `TimeSpan`. */
export interface BindableType<Value> {
  /** The type's parser, which tells what it binds to. */
  TryParse(text: string, provider?: Provider | null): Value | undefined;
}

type Parsers = Pick<NumberParsers<unknown>, "TryParse"> & {
  TryParse(text: string, provider: Provider | null | undefined, styles: DateTimeStyles): unknown;
};
type Binder = (type: Parsers, text: string, provider: Provider | null | undefined) => unknown;

/** A converter drops "#", "0x" or "&h". `Convert` then reads the rest, which may have a plus and a "0x" of its own. */
const HEXADECIMAL = /^(?:#|0x|&h)\+?(?:0x)?([\da-f]+)$/i;

const bindFraction: Binder = (type, text, provider) =>
  type.TryParse(text, NumberStyles.Float | NumberStyles.AllowThousands, provider);

const bindDateTime: Binder = (type, text, provider) =>
  type.TryParse(text, provider, DateTimeStyles.AdjustToUniversal | DateTimeStyles.AllowWhiteSpaces);

const parse: Binder = (type, text, provider) => type.TryParse(text, provider);

/** What a `TypeConverter` does. */
const convert: Binder = (type, text, provider) => type.TryParse(trim(text), provider);

const convertInteger: Binder = (type, text, provider) => {
  const digits = HEXADECIMAL.exec(trim(text))?.[1];
  return digits ? type.TryParse(digits, NumberStyles.AllowHexSpecifier, provider) : convert(type, text, provider);
};

const BINDERS: Record<string, Binder | undefined> = {
  Decimal: bindFraction,
  Double: bindFraction,
  Single: bindFraction,
  SByte: convertInteger,
  Byte: convertInteger,
  Int16: convertInteger,
  UInt16: convertInteger,
  Int32: convertInteger,
  UInt32: convertInteger,
  Int64: convertInteger,
  UInt64: convertInteger,
  BigInteger: parse,
  DateTime: bindDateTime,
  DateTimeOffset: convert,
  DateOnly: convert,
  TimeOnly: convert,
  TimeSpan: convert,
};

/**
 * What MVC's model binder makes of a form's text. It gives `undefined` for a text that the binder refuses, and for a
 * missing or blank one, which has no value. With no provider it uses the current culture.
 *
 * @example bindValue(Decimal, "1,5", "de-DE") // Decimal("1.5")
 */
export function bindValue<Value>(
  type: BindableType<Value>,
  text: string | null | undefined,
  provider?: Provider | null,
): Value | undefined {
  const binder = BINDERS[nameOfType(type) ?? ""];
  if (!binder) throw wrongArgument("the type", "a number or date type, such as Decimal or DateOnly", type);
  if (text == null || isBlank(checkString("the text", text))) return undefined;
  return text.length > MAXIMUM_TEXT_LENGTH ? undefined : (binder(type as Parsers, text, provider) as Value | undefined);
}

/** A binder takes white space alone for no value. */
export function isBlank(text: string): boolean {
  return trim(text) === "";
}
