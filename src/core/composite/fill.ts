// Puts arguments into a compiled template.
import type { Provider } from "../../ground/culture-data";
import { misfit, wrongArgument } from "../../ground/errors";
import { repeat } from "../../ground/text";
import { argumentText, customFormatterOf } from "./argument-text";
import { checkWellFormed, type Item, type Template } from "./template";

/** Finds the argument that an item shows. */
export type Picker<Source> = (source: Source, item: Item, template: Template) => unknown;

/** Takes a value that has no text, with all the text since the last such value. */
export type Keep = (textBefore: string, value: unknown) => void;

/** The most characters that one call adds to its template and its arguments: padding, digits and repeats. */
const MOST_ADDED = 1e7;

/** Gives the filled template or, with `keep`, its text after the last value that was kept. */
export function fill<Source>(
  template: Template,
  provider: Provider | null | undefined,
  source: Source,
  pick: Picker<Source>,
  keep?: Keep,
): string {
  const custom = customFormatterOf(provider);
  let result = template.start;
  let added = 0;
  for (let index = 0; index < template.items.length; index++) {
    const item = template.items[index];
    const value = pick(source, item, template);
    const customText = custom?.Format(item.formatText ?? null, value, provider as Provider);
    const text = customText == null ? textOf(value, item, provider, keep) : String(customText);
    if (text === undefined) {
      checkKept(value, item, template, keep)(result, value);
      result = item.after;
      continue;
    }
    added += Math.max(text.length, Math.abs(item.alignment)) - ownLength(value, item, text);
    if (added > MOST_ADDED) {
      const expected = "less padding and text: the limit is 10,000,000 characters more than the arguments have";
      throw misfit("template", template.text, item.position, expected);
    }
    result += aligned(text, item.alignment) + item.after;
  }
  checkWellFormed(template);
  return result;
}

function textOf(value: unknown, item: Item, provider: Provider | null | undefined, keep?: Keep): string | undefined {
  return keep && holdsNode(value) ? undefined : argumentText(value, item, provider);
}

/** The `toString` of a DOM link is its address, which is not what a template should show of it. */
function holdsNode(value: unknown): boolean {
  const isNode = (part: unknown) => typeof (part as Partial<Node> | null | undefined)?.nodeType === "number";
  return Array.isArray(value) ? value.some(isNode) : isNode(value);
}

function checkKept(value: unknown, item: Item, template: Template, keep: Keep | undefined): Keep {
  if (!keep || typeof value === "symbol") throw wrongArgument("an argument", "a value with a text of its own", value);
  if (item.alignment !== 0) {
    throw misfit("template", template.text, item.position, "no alignment, since its argument has no text to pad");
  }
  return keep;
}

/** How much of an item's text the caller already held, which therefore counts toward no limit. */
function ownLength(value: unknown, item: Item, text: string): number {
  const isAsGiven = typeof value === "string" || item.formatText === undefined;
  return isAsGiven && !item.isRepeat ? text.length : 0;
}

/** By their length. A look-up is quicker than `repeat`. */
const paddings: string[] = [];
const LONGEST_KEPT_PADDING = 64;

function spaces(count: number): string {
  if (count > LONGEST_KEPT_PADDING) return repeat(" ", count);
  while (paddings.length <= count) paddings.push(repeat(" ", paddings.length));
  return paddings[count];
}

function aligned(text: string, alignment: number): string {
  const missing = Math.abs(alignment) - text.length;
  if (missing <= 0) return text;
  return alignment < 0 ? text + spaces(missing) : spaces(missing) + text;
}
