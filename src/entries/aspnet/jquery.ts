// As much of jQuery, jQuery Validation and its unobtrusive adapter as we use.

import type { FieldElement } from "./field";

/** A check. `optional` gives a text that is neither true nor false, for an empty field. */
export type Method = (this: Validator, value: string, element: FieldElement, parameter: unknown) => boolean | string;

type Message = string | ((parameter: unknown, element: FieldElement) => string);
type Rules = Record<string, unknown>;

/** Both are by the name of a field. */
export interface Settings {
  rules: Record<string, Rules | undefined>;
  messages: Record<string, Record<string, Message | undefined> | string | undefined>;
}

export interface Validator {
  settings: Settings;
  submitButton?: Element | null;
  optional(element: FieldElement): boolean | string;
  elementValue(element: FieldElement): unknown;
}

export interface ValidationPlugin {
  prototype: Validator;
  methods: Record<string, Method | undefined>;
  staticRules(element: FieldElement): Rules;
  unobtrusive?: {
    parse(container: Element): void;
    parseElement(element: Element, skipAttach: boolean): void;
  };
}

export interface JQuery {
  validator: ValidationPlugin;
  data(form: Element, key: "validator"): Validator | undefined;
  data(form: Element, key: "unobtrusiveValidation"): { options: Settings } | undefined;
}
