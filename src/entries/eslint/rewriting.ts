// The text of fixes.
import { ASTUtils, type TSESLint, type TSESTree } from "@typescript-eslint/utils";
import type { TypedFile } from "./rule";

/** A dot may follow these with no parentheses. */
const TIGHT = ["Identifier", "MemberExpression", "CallExpression", "ThisExpression", "TSNonNullExpression"];

function asReceiver({ source }: TypedFile, node: TSESTree.Node): string {
  const text = source.getText(node);
  const isTight = TIGHT.includes(node.type) || (node.type === "NewExpression" && text.endsWith(")"));
  return isTight ? text : `(${text})`;
}

/** `receiver.method(argument)`. */
export function callText(file: TypedFile, receiver: TSESTree.Node, method: string, argument?: TSESTree.Node): string {
  const text = argument ? file.source.getText(argument) : "";
  return `${asReceiver(file, receiver)}.${method}(${argument?.type === "SequenceExpression" ? `(${text})` : text})`;
}

/** Replaces a node, unless that would lose a comment. */
export function replacing({ source }: TypedFile, node: TSESTree.Node, text: string): TSESLint.ReportFixFunction {
  return (fixer) => (source.getCommentsInside(node).length > 0 ? null : fixer.replaceText(node, text));
}

export function isNullLiteral(node: TSESTree.Node): boolean {
  return node.type === "Literal" && node.raw === "null";
}

export function isNullishLiteral(node: TSESTree.Node): boolean {
  return isNullLiteral(node) || (ASTUtils.isIdentifier(node) && node.name === "undefined");
}
