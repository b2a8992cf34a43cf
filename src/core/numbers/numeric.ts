// What the values of the twelve numeric types have in common.
import { numberDataOf } from "../../cultures/number-data";
import { type NumberPlan, numberPlan } from "../../engines/number/plan";
import type { Provider } from "../../ground/culture-data";
import type { NumberStyles } from "../../ground/enums";
import { typeNameOf } from "../../ground/library-object";
import { Formattable } from "../formattable";

/** A number of one .NET type: what `Decimal(…)`, `Int32(…)` and the other casts give. */
export abstract class NumericValue extends Formattable {
  /** The nearest JavaScript `number`. */
  abstract toNumber(): number;

  /** The text in the invariant culture. `ToString()` gives it in the current one. */
  toString(): string {
    return this._format(null, "");
  }

  /** @internal */
  abstract _write(plan: NumberPlan): string;

  /** @internal */
  _format(format: string | null | undefined, provider: Provider | null | undefined): string {
    return this._write(numberPlan(format, numberDataOf(provider)));
  }

  /** @internal */
  _order(): number | bigint {
    return this.toNumber();
  }
}

/** A `number`, a `bigint`, or the result of a cast such as `Decimal(…)` or `Int16(…)`. */
export type Numeric = number | bigint | NumericValue;

/** What `Decimal(…)` takes: a number of any type, or its text in the invariant culture. */
export type DecimalOperand = Numeric | string;

/** Whether a value is a `Decimal` or the result of another cast, such as `Int32(5)`. */
export function isNumericValue(value: unknown): value is NumericValue {
  return typeNameOf(value) !== undefined && "_write" in (value as object);
}

/** The parsers of a numeric type. With no provider they use the current culture. */
export interface NumberParsers<Parsed> {
  /**
   * Reads a number as a culture writes it: `Double.Parse("1.234,5", "de-DE")` is 1234.5.
   * @throws FormatException if the text is no such number, and OverflowException if the type cannot hold it.
   */
  Parse(text: string, provider?: Provider | null): Parsed;
  /** Reads a number that holds what `styles` allow: `Int32.Parse("ff", NumberStyles.HexNumber)` is 255. */
  Parse(text: string, styles: NumberStyles, provider?: Provider | null): Parsed;
  /** `Parse` that gives `undefined` for a text that does not fit. Test for that, since 0 is falsy too. */
  TryParse(text: string | null | undefined, provider?: Provider | null): Parsed | undefined;
  /** `Parse` with `NumberStyles` that gives `undefined` for a text that does not fit. */
  TryParse(text: string | null | undefined, styles: NumberStyles, provider?: Provider | null): Parsed | undefined;
}
