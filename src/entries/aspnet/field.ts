// What the server will make of a field: its type and its culture, from the markup that MVC writes.

import { DateTime } from "../../core/dates";
import { Double } from "../../core/numbers/casts";
import type { CultureOptions } from "../../ground/culture-data";
import { bindValue } from "./bind-value";
import { type BoundValue, type FieldType, isFractionType, typeNamed } from "./field-types";
import { hasStrayGroupSeparator } from "./groups";

export type FieldElement = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** How the server reads a field. */
export interface Reading {
  type: FieldType;
  provider: CultureOptions;
  strictGroups: boolean;
}

/** `AddClientCulture` names the type. Without it, we take the widest type that MVC's own attributes allow. */
export function typeOf(element: FieldElement): FieldType | undefined {
  const declared = element.getAttribute("data-val-bind-type");
  if (declared || !isValidated(element)) return typeNamed(declared);
  if (element.hasAttribute("data-val-number") || element.type === "number") return Double;
  if (element.hasAttribute("data-val-date") || ["date", "datetime-local"].includes(element.type)) return DateTime;
  const minimum = element.getAttribute("data-val-range-min");
  return [Double, DateTime].find((type: FieldType) => bindValue(type, minimum, "") !== undefined);
}

/** Only the server knows what an application's own binder accepts. */
export function hasCustomBinder(element: Element): boolean {
  return element.getAttribute("data-val-bind-type") === "custom";
}

export function isValidated(element: Element): boolean {
  return element.getAttribute("data-val") === "true";
}

/** MVC reads a query string in the invariant culture, and also each field that an `__Invariant` input names. */
export function isInvariant({ form, name }: FieldElement, submitter: Element | null | undefined): boolean {
  if (!form) return false;
  // A field called "method" hides the property of that name.
  const method = submitter?.getAttribute("formmethod") ?? form.getAttribute("method");
  if (method?.toLowerCase() !== "post") return true;
  const markers = form.ownerDocument.querySelectorAll<HTMLInputElement>('input[name="__Invariant"]:not([disabled])');
  return [...markers].some((marker) => marker.form === form && marker.value.toUpperCase() === name.toUpperCase());
}

/** Whether the browser dropped what was typed, as it does with "1e" in a number field. */
export function hasBadInput(element: FieldElement): boolean {
  return element.type === "number" && element.validity.badInput;
}

/** The value that the server binds, or nothing if the page must refuse the text. */
export function readField(text: string, { type, provider, strictGroups }: Reading): BoundValue | undefined {
  const value = bindValue(type, text, provider);
  const isMisread =
    value !== undefined && strictGroups && isFractionType(type) && hasStrayGroupSeparator(text, provider);
  return isMisread ? undefined : value;
}
