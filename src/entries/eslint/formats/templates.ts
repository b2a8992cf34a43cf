// Finds the template of a call, and the argument that each of its items shows.
import type { TSESTree } from "@typescript-eslint/utils";
import { NAMED } from "../../../core/composite/format-named";
import { interpolatedTemplate } from "../../../core/composite/interpolate";
import { checkWellFormed, INDEXED, type Template, templateOf } from "../../../core/composite/template";
import { argumentFor, type Call, methodCall, type OurCall, ourCall } from "../reading/calls";
import { knownTexts, originOf } from "../reading/constants";
import { typeOf } from "../reading/types";
import type { TypedFile } from "../rule";
import { follow } from "./named-path";
import { type Operand, operandAt } from "./samples";
import { verbatimText } from "./verbatim";

export interface TemplateUse {
  /** The expression that holds the text. */
  node: TSESTree.Node;
  /** The compiled template, or the library's message for a malformed one. */
  template: Template | string;
  /** The template that its author would have got in a verbatim string of C#, if that is another. */
  verbatim?: Template | string;
  /** The arguments by index. Nothing where they are taken by name, or later. */
  values?: TSESTree.Node[];
  hasSpread?: boolean;
  /** The object that a template with names reads. */
  namedValues?: TSESTree.Node;
  provider?: TSESTree.Node;
}

/** The library's message, if it throws. */
function messageOr<Result>(run: () => Result): Result | string {
  try {
    return run();
  } catch (error) {
    return (error as Error).message;
  }
}

function compiled(text: string, syntax = INDEXED): Template | string {
  return messageOr(() => {
    const template = templateOf(text, syntax);
    checkWellFormed(template);
    return template;
  });
}

function interpolation(file: TypedFile, { tag, quasi }: TSESTree.TaggedTemplateExpression): TemplateUse {
  const compile = (texts: string[]) => messageOr(() => interpolatedTemplate(texts));
  const hasEscape = quasi.quasis.some(({ value }) => value.raw !== value.cooked);
  const origin = originOf(file, tag);
  return {
    node: quasi,
    template: compile(quasi.quasis.map(({ value }) => value.cooked as string)),
    verbatim: hasEscape ? compile(quasi.quasis.map(({ value }) => verbatimText(value.raw))) : undefined,
    values: quasi.expressions,
    provider: origin.type === "CallExpression" ? origin.arguments[0] : undefined,
  };
}

/** The text of `CompositeFormat.Parse(text)`, where a call takes its result. */
function parsedText(file: TypedFile, node: TSESTree.Node): TSESTree.Node | undefined {
  const origin = originOf(file, node);
  const isParse = origin.type === "CallExpression" && methodCall(origin)?.method === "Parse";
  return isParse && ourCall(file, origin)?.owner === "CompositeFormat" ? origin.arguments[0] : undefined;
}

function usesOfText(
  file: TypedFile,
  argument: TSESTree.Node | undefined,
  rest: Partial<TemplateUse>,
  syntax = INDEXED,
): TemplateUse[] {
  return knownTexts(file, argument).map(({ node, text }) => {
    const verbatim = verbatimOf(file, node);
    return { node, template: compiled(text, syntax), verbatim: verbatim && compiled(verbatim, syntax), ...rest };
  });
}

/** The text of a literal if its needless backslashes were kept. Nothing if it has none. */
export function verbatimOf(file: TypedFile, node: TSESTree.Node): string | undefined {
  const literal = originOf(file, node);
  const isText = literal.type === "Literal" || (literal.type === "TemplateLiteral" && literal.expressions.length === 0);
  const raw = isText ? file.source.getText(literal).slice(1, -1) : "";
  return raw.includes("\\") ? verbatimText(raw) : undefined;
}

/** Where the template is among the arguments of `format` and of the functions like it, or -1. */
export function templateIndexOf({ parameterNames, parameters }: OurCall): number {
  const index = parameterNames.indexOf("template");
  return index >= 0 && parameters[index + 1]?.dotDotDotToken ? index : -1;
}

export function templateUses(file: TypedFile, node: Call): TemplateUse[] {
  const call = ourCall(file, node);
  if (!call) return [];
  if (node.type === "TaggedTemplateExpression") {
    return /^(interpolate|Interpolator)$/.test(call.name) ? [interpolation(file, node)] : [];
  }
  const { args, hasSpread } = call;
  const provider = argumentFor(call, "provider");
  if (call.name === "formatNamed") return usesOfText(file, args[0], { namedValues: args[1], provider }, NAMED);
  if (call.owner === "CompositeFormat") return usesOfText(file, args[0], {});
  const index = templateIndexOf(call);
  if (!args[index]) return [];
  const rest = { values: args.slice(index + 1), hasSpread, provider };
  const parsed = parsedText(file, args[index]);
  if (!parsed) return usesOfText(file, args[index], rest);
  // A malformed one is reported where it is parsed.
  const wellFormed = usesOfText(file, parsed, rest).filter(({ template }) => typeof template !== "string");
  return wellFormed.map((use) => ({ ...use, node: args[index] }));
}

/** The argument of an item, if it is known. */
export function operandOf(file: TypedFile, use: TemplateUse, item: Template["items"][number]): Operand | undefined {
  const node = use.values?.[item.argumentIndex];
  if (node) return operandAt(file, node);
  const type = use.namedValues && follow(file, typeOf(file, use.namedValues), item.selector).type;
  return type && { type };
}
