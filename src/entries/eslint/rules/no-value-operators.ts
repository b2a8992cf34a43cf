import type { TSESTree } from "@typescript-eslint/utils";
import { mathFunctionOf } from "../reading/calls";
import {
  isDateKind,
  isValueKind,
  type Kind,
  kindsAt,
  mayBeMissing,
  methodOf,
  soleKindAt,
  typeOf,
  type ValueKind,
} from "../reading/types";
import { callText, replacing } from "../rewriting";
import { createRule, type Report, type TypedFile } from "../rule";

const MESSAGES = {
  comparison: "{{operator}} does not compare the exact values of a {{type}}. Write {{instead}}.",
  mixed: "{{operator}} compares a {{left}} and a {{right}} on different scales. Convert one to the other's type.",
  join: "+ joins the texts of a {{type}} and the other value, and adds nothing. Write {{instead}}.",
  arithmetic: "{{operator}} works on a JavaScript number or bigint, and gives no {{type}}. Write {{instead}}.",
  replace: "Write {{instead}}.",
};
type Message = keyof typeof MESSAGES;

const METHODS: Record<string, string | undefined> = {
  "+": "Add",
  "-": "Subtract",
  "*": "Multiply",
  "/": "Divide",
  "%": "Remainder",
  "**": "Multiply",
};

const MATH_MEMBERS: Record<string, string | undefined> = {
  abs: "Abs",
  ceil: "Ceiling",
  floor: "Floor",
  max: "Max",
  min: "Min",
  round: "Round",
  trunc: "Truncate",
};

/** A cast number is its bare value to an operator, and a Guid's text has its order. */
function isMisread(kind: Kind | undefined): kind is ValueKind {
  return isValueKind(kind) && kind !== "TypedNumber" && kind !== "Guid";
}

function misreadKindAt(file: TypedFile, ...operands: TSESTree.Node[]): ValueKind | undefined {
  return operands.flatMap((operand) => kindsAt(file, operand)).find(isMisread);
}

/** Whether the left operand surely has a method, and the right one is surely there. */
function canCall(file: TypedFile, method: string, left: TSESTree.Node, right: TSESTree.Node = left): boolean {
  const isPresent = (operand: TSESTree.Node) => !mayBeMissing(file, typeOf(file, operand));
  return isPresent(left) && isPresent(right) && typeOf(file, left).getProperty(method) !== undefined;
}

function checkComparison(file: TypedFile, report: Report<Message>, node: TSESTree.BinaryExpression): void {
  const { left, right, operator } = node;
  const [leftKind, rightKind] = [soleKindAt(file, left), soleKindAt(file, right)];
  const isTime = (kind: Kind | undefined) => isDateKind(kind) || kind === "Date";
  if (isTime(leftKind) && isTime(rightKind) && leftKind !== rightKind) {
    report({ node, messageId: "mixed", data: { operator, left: leftKind, right: rightKind } });
    return;
  }
  const type = misreadKindAt(file, left, right);
  // A double has the sign of the decimal.
  const isSignTest = type === "Decimal" && [left, right].some((side) => side.type === "Literal" && side.value === 0);
  if (!type || isDateKind(type) || isSignTest) return;
  const method = methodOf(type, "CompareTo");
  const isAlike = rightKind === type || (type === "Decimal" && rightKind === "number");
  const isSafe = leftKind === type && isAlike && canCall(file, method, left, right);
  const instead = `${isSafe ? callText(file, left, method, right) : `a.${method}(b)`} ${operator} 0`;
  const fix = isSafe ? replacing(file, node, instead) : null;
  report({ node, messageId: "comparison", data: { operator, type, instead }, fix });
}

/** The result has another type than the operator's, which may not suit the code around it, so this only suggests. */
function suggesting(file: TypedFile, node: TSESTree.Node, instead: string | undefined) {
  return instead ? [{ messageId: "replace" as const, data: { instead }, fix: replacing(file, node, instead) }] : [];
}

function checkArithmetic(
  file: TypedFile,
  report: Report<Message>,
  node: TSESTree.BinaryExpression | TSESTree.AssignmentExpression,
): void {
  const { left, right } = node;
  const operator = node.type === "AssignmentExpression" ? node.operator.slice(0, -1) : node.operator;
  const name = METHODS[operator];
  const type = name && misreadKindAt(file, left, right);
  if (!type) return;
  if (operator === "+" && [left, right].some((operand) => soleKindAt(file, operand) === "string")) return;
  const method = methodOf(type, name);
  const call =
    operator !== "**" && canCall(file, method, left, right) ? callText(file, left, method, right) : undefined;
  const whole = call && node.type === "AssignmentExpression" ? `${file.source.getText(left)} = ${call}` : call;
  const data = { operator, type, instead: whole ?? `a.${method}(b)` };
  report({ node, messageId: operator === "+" ? "join" : "arithmetic", data, suggest: suggesting(file, node, whole) });
}

export const noValueOperators = /* @__PURE__ */ createRule<Message>({
  description: "Calculate with methods, since JavaScript's operators turn a value into a text or a double",
  messages: MESSAGES,
  hasFixes: true,
  hasSuggestions: true,
  listen: (file, report) => ({
    BinaryExpression(node) {
      if (/^[<>]=?$/.test(node.operator)) checkComparison(file, report, node);
      else checkArithmetic(file, report, node);
    },
    AssignmentExpression: (node) => checkArithmetic(file, report, node),
    UnaryExpression(node) {
      const type = node.operator === "-" && misreadKindAt(file, node.argument);
      if (!type) return;
      const call = canCall(file, "Negate", node.argument) ? callText(file, node.argument, "Negate") : undefined;
      const data = { operator: "-", type, instead: call ?? (type === "Money" ? "a.multiply(-1)" : "a.Negate()") };
      report({ node, messageId: "arithmetic", data, suggest: suggesting(file, node, call) });
    },
    UpdateExpression(node) {
      const type = misreadKindAt(file, node.argument);
      if (!type) return;
      const instead = `a = a.${methodOf(type, node.operator === "++" ? "Add" : "Subtract")}(…)`;
      report({ node, messageId: "arithmetic", data: { operator: node.operator, type, instead } });
    },
    CallExpression(node) {
      const name = mathFunctionOf(file, node);
      const member = name && MATH_MEMBERS[name];
      const type = member && misreadKindAt(file, ...node.arguments);
      if (!type) return;
      const instead = type === "Decimal" ? `Decimal.${member}` : `the methods of ${type}`;
      report({ node, messageId: "arithmetic", data: { operator: `Math.${name}`, type, instead } });
    },
  }),
});
