import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { builtInAt, methodCall, ourCall } from "../reading/calls";
import { constantOf, isAssignedOnce, variableOf } from "../reading/constants";
import { kindsAt } from "../reading/types";
import { isNullishLiteral, isNullLiteral } from "../rewriting";
import { createRule, type TypedFile } from "../rule";

/** Each gives the value, or `undefined`. */
const PARSERS = /^(TryParse(Exact)?|parseNumber(Input)?|bindValue)$/;
const TAKES_PREDICATE = /^(filter|find(Last)?(Index)?|some|every)$/;
const TESTS = ["IfStatement", "WhileStatement", "DoWhileStatement", "ForStatement", "ConditionalExpression"];

/** The call whose callback gives a value as its result, by its body or by a `return` directly in its body. */
function callTakingResult({ parent }: TSESTree.Node): TSESTree.CallExpression | undefined {
  const callback = parent?.type === "ReturnStatement" ? parent.parent.parent : parent;
  const isFunction = callback?.type === "ArrowFunctionExpression" || callback?.type === "FunctionExpression";
  return isFunction && callback.parent.type === "CallExpression" ? callback.parent : undefined;
}

function isPredicateResult(node: TSESTree.Node): boolean {
  const call = callTakingResult(node);
  return call !== undefined && TAKES_PREDICATE.test(methodCall(call)?.method ?? "");
}

/** `texts.map((text) => value).filter(Boolean)` */
function isFilteredByTruth(file: TypedFile, node: TSESTree.Node): boolean {
  const mapping = callTakingResult(node);
  const next = mapping && methodCall(mapping)?.method === "map" ? mapping.parent.parent : undefined;
  if (next?.type !== "CallExpression" || methodCall(next)?.method !== "filter") return false;
  return next.arguments.some((test) => builtInAt(file, test) === "BooleanConstructor");
}

/** `value && value > 0` fails on 0 in any case. */
function isFollowedByBound(file: TypedFile, node: TSESTree.Node): boolean {
  const { parent } = node;
  const test = parent?.type === "LogicalExpression" && parent.operator === "&&" ? parent.right : undefined;
  if (test?.type !== "BinaryExpression" || file.source.getText(test.left) !== file.source.getText(node)) return false;
  const bound = Number(constantOf(file, test.right));
  return (test.operator === ">" && bound >= 0) || (test.operator === ">=" && bound > 0);
}

/** Whether only the truth of a value is used. */
function isCondition(file: TypedFile, node: TSESTree.Node): boolean {
  const { parent } = node;
  if (!parent) return false;
  if (TESTS.includes(parent.type)) return (parent as TSESTree.IfStatement).test === node;
  if (parent.type === "UnaryExpression") return parent.operator === "!";
  if (parent.type === "LogicalExpression") return parent.operator !== "??" && isCondition(file, parent);
  if (parent.type === "CallExpression") return builtInAt(file, parent.callee) === "BooleanConstructor";
  return isPredicateResult(node);
}

/** `value && …`, or `value || fallback` unless the fallback is the falsy value again. */
function decidesBranch(file: TypedFile, node: TSESTree.Node): boolean {
  const { parent } = node;
  if (parent?.type !== "LogicalExpression" || parent.left !== node) return false;
  const fallback = constantOf(file, parent.right);
  return (
    parent.operator === "&&" || (parent.operator === "||" && fallback !== 0 && fallback !== 0n && fallback !== false)
  );
}

function otherSideOf(node: TSESTree.Node): TSESTree.Node | undefined {
  const { parent } = node;
  if (parent?.type !== "BinaryExpression" || !/^[=!]==?$/.test(parent.operator)) return undefined;
  return parent.left === node ? parent.right : parent.left;
}

function isTestedForUndefined(node: TSESTree.Node): boolean {
  const other = otherSideOf(node);
  return (
    (other !== undefined && isNullishLiteral(other)) || (node.parent as TSESTree.UnaryExpression).operator === "typeof"
  );
}

/** The variable that a call's result is put in. */
function targetOf({ parent }: TSESTree.CallExpression): TSESTree.Node | undefined {
  if (parent.type === "VariableDeclarator") return parent.id;
  return parent.type === "AssignmentExpression" && parent.operator === "=" ? parent.left : undefined;
}

/** The expressions that have a call's result: the call, and each reading of a variable that holds nothing else. */
function usesOf(file: TypedFile, call: TSESTree.CallExpression): TSESTree.Node[] {
  const { parent } = call;
  const whole = parent.type === "ChainExpression" || parent.type === "AssignmentExpression" ? parent : call;
  const target = targetOf(call);
  const variable = target?.type === "Identifier" ? variableOf(file, target) : null;
  const isOnlyValue = variable && isAssignedOnce(variable) && variable.defs[0]?.type === "Variable";
  const readings = isOnlyValue ? variable.references.filter((reference) => reference.isRead()) : [];
  return [whole, ...readings.map(({ identifier }) => identifier)];
}

function explicitTest(file: TypedFile, node: TSESTree.Node): TSESLint.ReportFixFunction | null {
  const { parent } = node;
  if (!parent || node.type === "AssignmentExpression" || !isCondition(file, node)) return null;
  const text = file.source.getText(node);
  if (parent.type !== "UnaryExpression") return (fixer) => fixer.replaceText(node, `${text} !== undefined`);
  const needsParentheses = parent.parent.type === "UnaryExpression" || parent.parent.type === "BinaryExpression";
  return (fixer) => fixer.replaceText(parent, needsParentheses ? `(${text} === undefined)` : `${text} === undefined`);
}

export const noTruthyTryParse = /* @__PURE__ */ createRule({
  description: "Compare the result of TryParse with undefined, since it is the value, and 0 is falsy",
  messages: {
    truth: "{{name}} gives the value, so a valid {{falsy}} fails this test. Compare with undefined, or use ??.",
    never: "{{name}} gives the value or undefined, and never {{other}}. Compare with undefined.",
    compare: "Compare with undefined.",
  },
  hasFixes: true,
  hasSuggestions: true,
  listen(file, report) {
    function checkComparison(use: TSESTree.Node, name: string, isBoolean: boolean): void {
      const other = otherSideOf(use);
      if (other?.type !== "Literal") return;
      const isStrictNull = isNullLiteral(other) && (use.parent as TSESTree.BinaryExpression).operator.length === 3;
      if (!isStrictNull && (isBoolean || typeof other.value !== "boolean")) return;
      const fix: TSESLint.ReportFixFunction = (fixer) => fixer.replaceText(other, "undefined");
      report({ node: other, messageId: "never", data: { name, other: other.raw }, fix: isStrictNull ? fix : null });
    }

    function checkTruth(use: TSESTree.Node, name: string, isBoolean: boolean): void {
      const isTested = isCondition(file, use) || decidesBranch(file, use) || isFilteredByTruth(file, use);
      if (!isTested || isFollowedByBound(file, use)) return;
      const data = { name, falsy: isBoolean ? '"false"' : '"0"' };
      const fix = explicitTest(file, use);
      // Whoever tests a boolean, or a variable, may mean its value too.
      if (!isBoolean && use.type === "CallExpression") report({ node: use, messageId: "truth", data, fix });
      else report({ node: use, messageId: "truth", data, suggest: fix ? [{ messageId: "compare", fix }] : [] });
    }

    return {
      CallExpression(node) {
        const name = ourCall(file, node)?.name;
        if (!name || !PARSERS.test(name)) return;
        const kinds = kindsAt(file, node);
        const isBoolean = kinds.includes("boolean");
        const uses = usesOf(file, node);
        for (const use of uses) checkComparison(use, name, isBoolean);
        const canBeFalsy = isBoolean || kinds.includes("number") || kinds.includes("bigint");
        if (!canBeFalsy || uses.some(isTestedForUndefined)) return;
        for (const use of uses) checkTruth(use, name, isBoolean);
      },
    };
  },
});
