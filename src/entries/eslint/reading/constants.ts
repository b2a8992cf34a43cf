// What is known of an expression's value before the program runs.
import { ASTUtils, type TSESLint, type TSESTree } from "@typescript-eslint/utils";
import type { TypedFile } from "../rule";
import { ourExportAt } from "./calls";
import { typeOf } from "./types";

/** How far to follow the parts of an origin. Variables can be defined by each other in a circle. */
export const DEEPEST_ORIGIN = 8;

export function variableOf({ source }: TypedFile, node: TSESTree.Identifier): TSESLint.Scope.Variable | null {
  return ASTUtils.findVariable(source.getScope(node), node);
}

export function isAssignedOnce(variable: TSESLint.Scope.Variable): boolean {
  return variable.references.filter((reference) => reference.isWrite()).length === 1;
}

/** The expression that gave a value, behind type assertions and the constants of this file. */
export function originOf(file: TypedFile, node: TSESTree.Node): TSESTree.Node {
  const seen = new Set<TSESTree.Node>();
  let current = node;
  while (!seen.has(current)) {
    seen.add(current);
    current = stepBack(file, current) ?? current;
  }
  return current;
}

function stepBack(file: TypedFile, node: TSESTree.Node): TSESTree.Node | null | undefined {
  if (node.type === "TSAsExpression" || node.type === "TSSatisfiesExpression" || node.type === "TSNonNullExpression") {
    return node.expression;
  }
  const variable = node.type === "Identifier" ? variableOf(file, node) : null;
  const declarator = variable?.defs[0]?.node;
  const isPlain = declarator?.type === "VariableDeclarator" && declarator.id.type === "Identifier";
  return variable && isPlain && isAssignedOnce(variable) ? declarator.init : undefined;
}

/** The value of a literal, of a constant in any file, or of an expression made of those of this one. */
export function constantOf(file: TypedFile, node: TSESTree.Node): unknown {
  const type = typeOf(file, node);
  if (type.isStringLiteral() || type.isNumberLiteral()) return type.value;
  return ASTUtils.getStaticValue(node, file.source.getScope(node))?.value;
}

/** A text that is known, with the expression that holds it. */
export interface KnownText {
  node: TSESTree.Node;
  text: string;
}

/** The texts of an argument: one, that of each branch of a condition, or that of each item of an array. */
export function knownTexts(file: TypedFile, node: TSESTree.Node | null | undefined): KnownText[] {
  if (!node) return [];
  if (node.type === "ConditionalExpression") {
    return [node.consequent, node.alternate].flatMap((branch) => knownTexts(file, branch));
  }
  const origin = originOf(file, node);
  const holders = origin.type === "ArrayExpression" ? origin.elements : [node];
  return holders.flatMap((holder) => {
    const text = holder && holder.type !== "SpreadElement" && constantOf(file, holder);
    return holder && typeof text === "string" ? [{ node: holder, text }] : [];
  });
}

/** The name of the cast that made a value: "Single" for `Single(x)`. */
export function castOf(file: TypedFile, node: TSESTree.Node): string | undefined {
  const origin = originOf(file, node);
  const isCall = origin.type === "CallExpression" || origin.type === "NewExpression";
  return isCall ? ourExportAt(file, origin.callee) : undefined;
}
