import { checkString } from "../../ground/checks";
import type { Provider } from "../../ground/culture-data";
import { misfit, wrongArgument } from "../../ground/errors";
import { fill } from "./fill";
import { argumentAt } from "./format";
import { checkWellFormed, type Template, type TemplateSyntax, templateOf } from "./template";

/** A tag for template literals that is bound to a provider. */
export type Interpolator = (strings: TemplateStringsArray, ...values: unknown[]) => string;

// biome-ignore lint/suspicious/noTemplateCurlyInString: the message shows the syntax
const A_VALUE = "a ${value}";

const INTERPOLATED: TemplateSyntax = { selector: /^\d+$/, expected: A_VALUE, cache: /* @__PURE__ */ new Map() };

/** An engine passes the same frozen array on every run of one literal. Without `WeakMap`, its text is the key. */
let callSites: WeakMap<readonly string[], Template> | undefined;

/** Where the item starts that a text leaves open for the next value, or -1. Braces pair up from the left. */
function openItemIn(text: string): number {
  let end = text.length;
  while (text[end - 1] === " ") end--;
  let start = end;
  while (text[start - 1] === "{") start--;
  return (end - start) % 2 === 1 ? end - 1 : -1;
}

/** The template that C# makes of an interpolated string, with an index in the place of each value. */
function indexedText(strings: readonly string[]): string {
  const pieces = strings.map((piece, index) => {
    // A piece is `undefined` where it has an escape that JavaScript cannot read.
    const text = checkString("each text of the literal, with valid escapes,", piece);
    if (index === strings.length - 1) return text;
    const open = openItemIn(text);
    return open < 0 ? `${text}{${index}}` : `${text.slice(0, open)}{${index}`;
  });
  return pieces.join("");
}

/** Compiles the texts of a literal. Like C#'s compiler, it refuses a malformed one before any value is formatted. */
export function interpolatedTemplate(strings: readonly string[]): Template {
  const template = templateOf(indexedText(strings), INTERPOLATED);
  checkWellFormed(template);
  template.items.forEach(({ selector, position }, index) => {
    const isValue = selector === String(index) && index < strings.length - 1;
    if (!isValue) throw misfit("template", template.text, position + 1, `${A_VALUE}, or {{ for a brace`);
  });
  return template;
}

function isLiteral(value: unknown): value is TemplateStringsArray {
  return Array.isArray(value) && "raw" in value;
}

function compileCallSite(strings: TemplateStringsArray): Template {
  if (!isLiteral(strings)) throw wrongArgument("the template", "a literal, with no parentheses around it", strings);
  const template = interpolatedTemplate(strings);
  if (typeof WeakMap === "undefined" || !Object.isFrozen(strings)) return template;
  callSites ??= new WeakMap();
  callSites.set(strings, template);
  return template;
}

function fillLiteral(provider: Provider | null | undefined, strings: TemplateStringsArray, values: unknown[]): string {
  return fill(callSites?.get(strings) ?? compileCallSite(strings), provider, values, argumentAt);
}

/**
 * C#'s `$"…"`, in the current culture. Braces around a value give it an alignment and a format, and `{{` and `}}` are
 * braces. A value's own text is never read as a template.
 * @example interpolate`Total {${total},10:C2} for ${name}`
 * @throws FormatException for a brace that is neither doubled nor around a value.
 */
export function interpolate(strings: TemplateStringsArray, ...values: unknown[]): string;
/**
 * C#'s `string.Create(provider, $"…")`. With `""` it is `FormattableString.Invariant`.
 * @example interpolate("de-DE")`{${1234.5}:N2}` // "1.234,50"
 */
export function interpolate(provider: Provider | null | undefined): Interpolator;
export function interpolate(first: unknown, ...values: unknown[]): string | Interpolator {
  if (isLiteral(first)) return fillLiteral(null, first, values);
  if (values.length > 0) throw wrongArgument("the template", "a literal, with no parentheses around it", first);
  return (strings, ...later) => fillLiteral(first as Provider, strings, later);
}
