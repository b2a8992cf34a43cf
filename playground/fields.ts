// The form: its fields for a template's values, its contents and its errors.
import { PARSED_TYPES } from "../src/entries/cli/reading";
import { inferType, splitPrefix, TYPE_NAMES, type TypeName, typeNamed } from "../src/entries/cli/values";
import { byId, element, marked } from "./elements";
import type { Slot } from "./format-view";
import type { FieldError } from "./question";
import { entered, fieldsOf } from "./state";

type Control = HTMLInputElement | HTMLSelectElement;

function controlNamed(name: string): Control {
  return document.querySelector(`[name="${name}"]`) as Control;
}

function typeOptions(types: TypeName[]): HTMLElement[] {
  return [element("option", { value: "" }, "automatic"), ...types.map((type) => element("option", {}, type))];
}

export function prepareFields(): void {
  controlNamed("as").append(...typeOptions(PARSED_TYPES));
}

/** Shows in the fixed fields what the address or an example has entered. */
export function fillFields(view: string): void {
  for (const name of ["format", "text", "styles", "exact", "cultures"]) show(controlNamed(name), entered(name) ?? "");
  showType("as");
  for (const box of document.querySelectorAll<HTMLInputElement>("[type=checkbox]")) {
    box.checked = entered(box.name) === box.value;
  }
  for (const radio of document.querySelectorAll<HTMLInputElement>("[name=view]")) radio.checked = radio.value === view;
  for (const part of document.querySelectorAll<HTMLElement>("[data-view]")) part.hidden = part.dataset.view !== view;
}

/** Setting a text that is already there would disturb an input method. */
function show(control: Control, text: string): void {
  if (control.value !== text) control.value = text;
}

/** An address may name a type in any case, or by its keyword. */
function showType(name: string): void {
  const select = controlNamed(name) as HTMLSelectElement;
  const type = typeNamed(entered(name) ?? "");
  show(select, [...select.options].find(({ value }) => value === type)?.value ?? "");
}

/** The fields are made anew only when the template's indexes change, so the one in use keeps the focus. */
export function showSlots(slots: Slot[]): void {
  const values = byId("values");
  const indexes = slots.map(({ index }) => index).join();
  if (values.dataset.indexes !== indexes)
    values.replaceChildren(...slots.map(({ index }) => slotFields(index, indexes !== "0")));
  values.dataset.indexes = indexes;
  for (const { index, text } of slots) {
    const { value, type } = fieldsOf(index);
    show(controlNamed(value), text);
    showType(type);
    (controlNamed(type) as HTMLSelectElement).options[0].text =
      `${splitPrefix(text)[0] ?? inferType(text.trim())} (auto)`;
  }
}

function slotFields(index: number, isNumbered: boolean): HTMLElement {
  const { value, type } = fieldsOf(index);
  const suffix = isNumbered ? ` {${index}}` : "";
  return element(
    "div",
    { className: "pair" },
    field(`Value${suffix}`, element("input", { name: value, dir: "auto", autocapitalize: "off" })),
    field(`Type${suffix}`, element("select", { name: type }, ...typeOptions(TYPE_NAMES))),
  );
}

function field(label: string, control: Control): HTMLElement {
  control.id = `${control.name}-field`;
  return element("div", {}, element("label", { htmlFor: control.id }, label), control);
}

export function showError(error: FieldError | undefined): void {
  for (const control of document.querySelectorAll("[aria-invalid]")) {
    control.removeAttribute("aria-invalid");
    control.removeAttribute("aria-describedby");
  }
  byId("error").replaceChildren();
  if (!error) return;
  const control = controlNamed(error.field);
  control.setAttribute("aria-invalid", "true");
  control.setAttribute("aria-describedby", "error");
  byId("error").append(...(error.span ? [marked(control.value, error.span)] : []), error.message);
}
