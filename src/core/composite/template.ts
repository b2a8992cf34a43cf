// Splits a template into its literal texts and its format items.
import type { NumberPlan } from "../../engines/number/plan";
import { PLANS, remember } from "../../ground/cache";
import { checkText } from "../../ground/checks";
import { misfit } from "../../ground/errors";

/** A format item, such as `{0,10:N2}`, with the literal text after it. */
export interface Item {
  /** An argument's index, or a path, as it is written. */
  selector: string;
  /** -1 for a path. */
  argumentIndex: number;
  /** The least width: positive aligns right, negative left. */
  alignment: number;
  formatText: string | undefined;
  /** Whether an earlier item shows the same argument. */
  isRepeat: boolean;
  position: number;
  after: string;
  /** The plan of the last number that it showed, which spares a loop the look-up. */
  numberPlan: NumberPlan | undefined;
}

export interface Template {
  text: string;
  /** The literal text before the first item. */
  start: string;
  items: Item[];
  /** Where a malformed template stops. As in .NET, the items before the fault are formatted first. */
  fault: { position: number; expected: string } | undefined;
}

/** What tells items by index from items by name. */
export interface TemplateSyntax {
  selector: RegExp;
  expected: string;
  cache: Map<string, Template>;
  /** Spares a loop over many values the look-up. */
  latest?: Template;
}

const INDEX = /^\d+$/;

export const INDEXED: TemplateSyntax = { selector: INDEX, expected: "an index", cache: /* @__PURE__ */ new Map() };

export function templateOf(text: string, syntax: TemplateSyntax): Template {
  const { cache, latest } = syntax;
  if (latest && latest.text === text) return latest;
  syntax.latest = cache.get(text) ?? remember(PLANS, cache, text, compile(checkText("template", text), syntax));
  return syntax.latest;
}

/** What `{0:format}` compiles to, also for a format with braces, which a template's text cannot hold. */
export function singleItemTemplate(format: string): Template {
  const item: Item = {
    selector: "0",
    argumentIndex: 0,
    alignment: 0,
    formatText: format || undefined,
    isRepeat: false,
    position: 0,
    after: "",
    numberPlan: undefined,
  };
  return { text: format, start: "", items: [item], fault: undefined };
}

/** How many arguments a template needs: one more than its highest index. */
export function argumentCount({ items }: Template): number {
  return items.reduce((count, { argumentIndex }) => Math.max(count, argumentIndex + 1), 0);
}

export function checkWellFormed({ text, fault }: Template): void {
  if (fault) throw misfit("template", text, fault.position, fault.expected);
}

/**
 * Matches plain text, a doubled brace, a lone closing brace, or `{selector,alignment:format}`. Each part of an item is
 * optional here, so that the match never fails and ends where the fault is.
 */
const createScanner = () => /([^{}]+)|(\{\{|\}\})|\}|\{([^{}:, ]*) *(?:, *(-?\d+) *)?(?::([^{}]*))?(\}?)/g;

function compile(text: string, syntax: TemplateSyntax): Template {
  const template: Template = { text, start: "", items: [], fault: undefined };
  const seen = new Map<string | number, boolean>();
  const scanner = createScanner();
  for (let match = scanner.exec(text); match; match = scanner.exec(text)) {
    const [, plain, doubledBrace] = match;
    if (plain || doubledBrace) {
      addLiteral(template, plain || doubledBrace[0]);
      continue;
    }
    template.fault = faultOf(match, syntax);
    if (template.fault) break;
    template.items.push(itemOf(match, seen));
  }
  return template;
}

function addLiteral(template: Template, literal: string): void {
  const { items } = template;
  if (items.length > 0) items[items.length - 1].after += literal;
  else template.start += literal;
}

function faultOf(match: RegExpExecArray, syntax: TemplateSyntax): Template["fault"] {
  const [piece, , , selector, , , closingBrace] = match;
  if (piece === "}") return { position: match.index, expected: "}} for a brace" };
  if (!syntax.selector.test(selector)) {
    return { position: match.index + 1, expected: `${syntax.expected}, or {{ for a brace` };
  }
  if (closingBrace) return undefined;
  return { position: match.index + piece.length, expected: "} after an optional ,alignment and :format" };
}

function itemOf(match: RegExpExecArray, seen: Map<string | number, boolean>): Item {
  const [, , , selector, alignment, formatText] = match;
  const argumentIndex = INDEX.test(selector) ? Number(selector) : -1;
  const argument = argumentIndex < 0 ? selector : argumentIndex;
  const isRepeat = seen.get(argument) === true;
  seen.set(argument, true);
  return {
    selector,
    argumentIndex,
    alignment: alignment ? Number(alignment) : 0,
    formatText: formatText || undefined,
    isRepeat,
    position: match.index,
    after: "",
    numberPlan: undefined,
  };
}
