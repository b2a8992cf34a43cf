import type { Provider } from "../../ground/culture-data";
import { misfit } from "../../ground/errors";
import { isOfType } from "../../ground/library-object";
import type { CompositeFormat } from "./composite-format";
import { fill, type Keep } from "./fill";
import { INDEXED, type Item, type Template, templateOf } from "./template";

type LeadingProvider = Exclude<Provider, string> | null | undefined;

/** A piece of what `formatToParts` gives: text, or one of the arguments. */
type Part<Values extends unknown[]> = string | Extract<Values[number], object>;

export function argumentAt(values: unknown[], { argumentIndex, position }: Item, template: Template): unknown {
  if (argumentIndex < values.length) return values[argumentIndex];
  throw misfit("template", template.text, position + 1, `an index below ${values.length}, the number of arguments`);
}

/** The arguments of a call follow its template, which is second when a provider leads. */
function argumentAfterTemplate(rest: unknown[], item: Item, template: Template): unknown {
  const index = item.argumentIndex + 1;
  return index < rest.length ? rest[index] : argumentAt(rest.slice(1), item, template);
}

function compiled(template: unknown): Template {
  return isCompositeFormat(template) ? template._template : templateOf(template as string, INDEXED);
}

function isCompositeFormat(value: unknown): value is CompositeFormat {
  // Every provider comes here, and `isOfType` is slow, so what has no template's text is ruled out first.
  const hasText = typeof value === "object" && (value as Partial<CompositeFormat> | null)?.Format !== undefined;
  return hasText && isOfType<CompositeFormat>(value, "CompositeFormat");
}

function fillCall(first: unknown, rest: unknown[], keep?: Keep): string {
  return typeof first === "string" || isCompositeFormat(first)
    ? fill(compiled(first), null, rest, argumentAt, keep)
    : fill(compiled(rest[0]), first as LeadingProvider, rest, argumentAfterTemplate, keep);
}

/**
 * C#'s `string.Format`, in the current culture. A leading string is always the template.
 * @example format("{0,8:N2} on {1:d}", 1234.5, new Date())
 * @throws FormatException for a malformed template, or an index with no argument.
 */
export function format(template: string | CompositeFormat, ...values: unknown[]): string;
/**
 * C#'s `string.Format`, in a provider's culture. `null` is the current culture.
 * @example format({ locale: "de-DE" }, "{0:C}", 120.5) // "120,50 €"
 */
export function format(provider: LeadingProvider, template: string | CompositeFormat, ...values: unknown[]): string;
export function format(first: unknown, ...rest: unknown[]): string {
  return fillCall(first, rest);
}

/**
 * `format` for rich text: an object with no text of its own, such as a DOM node or a React element, stays itself
 * between the pieces of text.
 * @example formatToParts("See {0} ({1:N0})", link, 1200) // ["See ", link, " (1,200)"]
 */
export function formatToParts<Values extends unknown[]>(
  template: string | CompositeFormat,
  ...values: Values
): Part<Values>[];
/** `formatToParts` in a provider's culture. */
export function formatToParts<Values extends unknown[]>(
  provider: LeadingProvider,
  template: string | CompositeFormat,
  ...values: Values
): Part<Values>[];
export function formatToParts(first: unknown, ...rest: unknown[]): unknown[] {
  const parts: unknown[] = [];
  const lastText = fillCall(first, rest, (textBefore, value) => parts.push(textBefore, value));
  parts.push(lastText);
  return parts.filter((part) => part !== "");
}
