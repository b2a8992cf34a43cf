// Gives each field its rules when it is first checked, so that one that was added later has them too.

import { type FieldElement, isValidated, typeOf } from "./field";
import type { JQuery, Settings, Validator } from "./jquery";
import { BINDING_RULE } from "./methods";

/** jQuery Validation's own rules for `type="number"` and `type="date"`, which have only its English messages. */
const RULES_OF_INPUT_TYPES = ["number", "dateISO"];

/** A person cannot have a form validated without one of these. */
export const FIRST_USE_EVENTS = ["focusin", "click", "submit"];

/** What MVC says by default. */
const DEFAULT_MESSAGE = "The value '{0}' is invalid.";

export function supplyRules(jQuery: JQuery): void {
  const { validator: plugin } = jQuery;
  const stock = plugin.staticRules;
  // A field is prepared once, so that `rules("remove")` lasts.
  const prepared = new WeakMap<Validator, Set<string>>();
  plugin.staticRules = function (element) {
    const validator = element.form && jQuery.data(element.form, "validator");
    if (validator && isValidated(element) && !prepared.get(validator)?.has(element.name)) {
      prepared.set(validator, (prepared.get(validator) ?? new Set<string>()).add(element.name));
      if (!validator.settings.rules[element.name]) adoptField(jQuery, element, validator.settings);
      if (typeOf(element)) addBindingRule(element, validator.settings);
    }
    return stock.call(this, element);
  };
}

/** The adapter's `parse` reads the rules of a new field, but a form that has a validator never gets them. */
function adoptField(jQuery: JQuery, element: FieldElement, settings: Settings): void {
  jQuery.validator.unobtrusive?.parseElement(element, true);
  const parsed = jQuery.data(element.form as HTMLFormElement, "unobtrusiveValidation")?.options;
  settings.rules[element.name] = parsed?.rules[element.name];
  settings.messages[element.name] ??= parsed?.messages[element.name];
}

/** The rule comes last, so that the message of `data-val-number` wins where MVC wrote one. */
function addBindingRule({ name }: FieldElement, { rules, messages }: Settings): void {
  rules[name] = { ...rules[name], [BINDING_RULE]: true };
  const own = messages[name];
  if (typeof own === "string") return;
  const ours = [BINDING_RULE, ...RULES_OF_INPUT_TYPES].map((rule) => [rule, bindingMessage]);
  messages[name] = { ...Object.fromEntries(ours), ...own };
}

function bindingMessage(_parameter: unknown, element: FieldElement): string {
  const template = element.getAttribute("data-val-bind") ?? DEFAULT_MESSAGE;
  return template.split("{0}").join(asHtml(element.value));
}

/** jQuery Validation shows a message as HTML. */
function asHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A whole form that was added later is parsed when it is first used, before jQuery sees the event. */
export function watchForNewForms(jQuery: JQuery): void {
  function parseIfNew({ target }: Event): void {
    const form = (target as Partial<Element>).closest?.("form");
    if (!form || jQuery.data(form, "unobtrusiveValidation") || jQuery.data(form, "validator")) return;
    jQuery.validator.unobtrusive?.parse(form);
  }
  for (const type of FIRST_USE_EVENTS) globalThis.document?.addEventListener(type, parseIfNew, true);
}
