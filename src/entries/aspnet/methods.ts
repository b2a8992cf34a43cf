// jQuery Validation's checks, made to look at the value that the server will bind.

import { DateTime } from "../../core/dates";
import { Double } from "../../core/numbers/casts";
import type { CultureOptions } from "../../ground/culture-data";
import { isBlank } from "./bind-value";
import { type FieldElement, hasBadInput, hasCustomBinder, isInvariant, type Reading, readField, typeOf } from "./field";
import { type BoundNumber, type BoundValue, type FieldType, isNumberType } from "./field-types";
import type { ValidationPlugin, Validator } from "./jquery";
import { isInRange, rangeOf } from "./range";

/** The rule that refuses what the binder refuses. */
export const BINDING_RULE = "modelBinding";

export interface ServerSettings extends CultureOptions {
  strictGroups: boolean;
}

interface BoundField {
  element: FieldElement;
  text: string;
  type: FieldType;
  value: BoundValue;
}

/** A check of a bound value. `stock` runs the check that it replaces on a text. */
type ValueCheck = (
  field: BoundField,
  stock: (text: string) => boolean | string,
  parameter: unknown,
) => boolean | string;

/** `server` is asked at each check, so that a later call can change it. */
export function replaceMethods({ methods, prototype }: ValidationPlugin, server: ServerSettings): void {
  function readingOf(validator: Validator, element: FieldElement, type: FieldType): Reading {
    const culture = isInvariant(element, validator.submitButton) ? "" : server.culture;
    return { type, provider: { culture, timeZone: server.timeZone }, strictGroups: server.strictGroups };
  }

  function checkBinding(name: string, typeOfRule?: FieldType): void {
    const stock = methods[name];
    methods[name] = function (text, element, parameter) {
      if (hasCustomBinder(element)) return true;
      // Every number input has the rule "number", though nothing says that a server binds it.
      const type = typeOf(element) ?? (element.type === "number" ? undefined : typeOfRule);
      if (!type) return stock?.call(this, text, element, parameter) ?? true;
      if (hasBadInput(element)) return false;
      return this.optional(element) || readField(text, readingOf(this, element, type)) !== undefined;
    };
  }

  function checkValue(name: string, check: ValueCheck): void {
    const stock = methods[name];
    if (!stock) return;
    methods[name] = function (text, element, parameter) {
      if (hasCustomBinder(element)) return true;
      const runStock = (input: string) => stock.call(this, input, element, parameter);
      const type = typeOf(element);
      if (!type || this.optional(element)) return runStock(text);
      const value = hasBadInput(element) ? undefined : readField(text, readingOf(this, element, type));
      // A text that does not bind gets the message of the binding rule.
      return value === undefined || check({ element, text, type, value }, runStock, parameter);
    };
  }

  checkBinding(BINDING_RULE);
  checkBinding("number", Double);
  checkBinding("date", DateTime);
  checkValue("range", checkRange);
  for (const name of ["min", "max", "step"]) checkValue(name, checkAsJavaScriptValue);
  // `[RegularExpression]` sees the value, written in the request's culture, and not what was typed.
  checkValue("regex", (field, stock) => stock(textOf(field, server.culture)));
  prototype.elementValue = withBlankAsEmpty(prototype.elementValue);
}

const checkRange: ValueCheck = (field, stock, limits) => {
  const range = areLimitsOfServer(field.element, limits as number[]) && rangeOf(field.element, field.type);
  return range ? isInRange(field.value, field.type, range) : checkAsJavaScriptValue(field, stock, limits);
};

/** The limits of the rule have been through `Number`. They differ from the markup's if a script has set others. */
function areLimitsOfServer(element: FieldElement, limits: number[]): boolean {
  const inMarkup = ["min", "max"].map((end) => Number(element.getAttribute(`data-val-range-${end}`)));
  return inMarkup.every((limit, index) => Object.is(limit, limits[index]));
}

/** For limits that only the page has, as in `min="0"`. */
const checkAsJavaScriptValue: ValueCheck = (field, stock) =>
  stock(isNumberType(field.type) ? textOf(field, "") : field.text);

function textOf({ type, value }: BoundField, culture: CultureOptions["culture"]): string {
  const typed = isNumberType(type) ? type(value as BoundNumber) : (value as DateTime);
  return typed.ToString(null, culture);
}

/** To a binder white space is no value, so a required field refuses it and a nullable one accepts it. */
function withBlankAsEmpty(stock: Validator["elementValue"]): Validator["elementValue"] {
  return function (this: Validator, element) {
    const value = stock.call(this, element);
    return typeof value === "string" && isBlank(value) && typeOf(element) ? "" : value;
  };
}
