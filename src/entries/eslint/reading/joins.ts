// Finds the values that JavaScript turns into text as it joins them.
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type ts from "typescript";
import type { TypedFile } from "../rule";
import { builtInAt, methodCall } from "./calls";
import { itemTypeOf, soleKindAt, typeOf } from "./types";

/** `type` is that of the value, or of its items where `isArray`. */
export type JoinVisitor = (node: TSESTree.Node, type: ts.Type, isArray: boolean) => void;

/** Visits each value in a template literal, beside a text in a sum or in `concat`, and each array that is joined. */
export function onJoinedValues(file: TypedFile, visit: JoinVisitor) {
  function visitValue(node: TSESTree.Node): void {
    const type = typeOf(file, node);
    const item = soleKindAt(file, node) === "array" ? itemTypeOf(file, type) : undefined;
    visit(node, item ?? type, item !== undefined);
  }

  function visitSum({ left, right, operator }: TSESTree.BinaryExpression | TSESTree.AssignmentExpression): void {
    if (operator !== "+" && operator !== "+=") return;
    if (soleKindAt(file, left) === "string") visitValue(right);
    else if (soleKindAt(file, right) === "string") visitValue(left);
  }

  function isStringRaw(tag: TSESTree.Node): boolean {
    return tag.type === "MemberExpression" && builtInAt(file, tag.object) === "StringConstructor";
  }

  return {
    TemplateLiteral({ parent, expressions }: TSESTree.TemplateLiteral) {
      if (parent.type !== "TaggedTemplateExpression" || isStringRaw(parent.tag)) expressions.forEach(visitValue);
    },
    BinaryExpression: visitSum,
    AssignmentExpression: visitSum,
    CallExpression(node: TSESTree.CallExpression) {
      const call = methodCall(node);
      if (call?.method === "concat" && soleKindAt(file, call.receiver) === "string") node.arguments.forEach(visitValue);
      if (call?.method === "join" && soleKindAt(file, call.receiver) === "array") visitValue(call.receiver);
    },
  } satisfies TSESLint.RuleListener;
}
