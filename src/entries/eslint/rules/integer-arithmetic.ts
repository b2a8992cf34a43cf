import type { TSESTree } from "@typescript-eslint/utils";
import { formatUses } from "../formats/format-uses";
import { type Call, mathFunctionOf, methodCall, ourCall, ourExportAt } from "../reading/calls";
import { constantOf, DEEPEST_ORIGIN, originOf } from "../reading/constants";
import { ownerOf } from "../reading/declarations";
import { soleKindAt } from "../reading/types";
import { createRule, type TypedFile } from "../rule";

const INTEGER_TYPES = /^(S?Byte|U?Int\d+)$/;
const ROUNDERS = /^(trunc|floor|ceil|round)$/;

/** Whether a call is a cast to an integer type, or of one of its members. */
function callsIntegerType(file: TypedFile, node: TSESTree.CallExpression): boolean {
  const candidates = [node.callee, methodCall(node)?.receiver ?? node.callee];
  return candidates.some((candidate) => INTEGER_TYPES.test(ourExportAt(file, candidate) ?? ""));
}

/** Of our numeric properties, only the totals of a TimeSpan and the constants of the float types are doubles. */
function isIntegerProperty(file: TypedFile, node: TSESTree.MemberExpression): boolean {
  if (node.computed) return false;
  if (node.property.name === "length" || node.property.name === "size") return true;
  const owner = ownerOf(file.services.getSymbolAtLocation(node.property));
  if (owner === "NumericType") return INTEGER_TYPES.test(ourExportAt(file, node.object) ?? "");
  return owner !== undefined && owner !== "FloatingType" && !node.property.name.startsWith("Total");
}

/** Whether C# would have an `int` here. As in C#, `2.0` is a double. */
function isInteger(file: TypedFile, node: TSESTree.Node, depth = 0): boolean {
  if (depth > DEEPEST_ORIGIN || soleKindAt(file, node) !== "number") return false;
  const origin = originOf(file, node);
  switch (origin.type) {
    case "Literal":
      return /^(0[box].*|[\d_]+)$/i.test(origin.raw);
    case "UnaryExpression":
      return isInteger(file, origin.argument, depth + 1);
    case "LogicalExpression":
    case "BinaryExpression":
      if (/^([|&^]|<<|>>>?)$/.test(origin.operator)) return true;
      return origin.operator !== "/" && [origin.left, origin.right].every((side) => isInteger(file, side, depth + 1));
    case "MemberExpression":
      return isIntegerProperty(file, origin);
    case "CallExpression":
      return mathFunctionOf(file, origin) === "trunc" || callsIntegerType(file, origin);
    default:
      return false;
  }
}

/** Whether the code around a quotient deals with its fraction. */
function isMadeWhole(file: TypedFile, { parent }: TSESTree.BinaryExpression): boolean {
  if (parent.type === "BinaryExpression") return /^(\||>>>?)$/.test(parent.operator);
  if (parent.type === "UnaryExpression") return parent.operator === "~";
  if (parent.type !== "CallExpression") return false;
  return ROUNDERS.test(mathFunctionOf(file, parent) ?? "") || callsIntegerType(file, parent);
}

/** Whether a whole result can be the double -0, where C# has the `int` 0. */
function mayBeNegativeZero(file: TypedFile, node: TSESTree.Node): boolean {
  const constant = constantOf(file, node);
  if (constant !== undefined) return Object.is(constant, -0);
  const origin = originOf(file, node);
  if (origin.type === "UnaryExpression") return origin.operator === "-" && isInteger(file, origin);
  return mathFunctionOf(file, origin) === "trunc";
}

export const integerArithmetic = /* @__PURE__ */ createRule({
  description: "Report arithmetic on whole numbers that C# does with ints, and JavaScript with doubles",
  messages: {
    division:
      "Dividing whole numbers gives a fraction, where C# cuts it. Write Math.trunc(a / b), or 2.0 for 2 to keep it.",
    negativeZero: 'This whole number can be -0, which is written "-0". Cast it: Int32(value).',
    truncating:
      "A number is a Double, so CreateTruncating saturates it. For the low bits of an int, pass Int32(value) or a bigint.",
  },
  listen(file, report) {
    function checkWritten(node: Call): void {
      for (const { operand, format } of formatUses(file, node)) {
        // The formats of whole numbers have no negative zero.
        if (!operand?.node || /^[DXB]\d*$/i.test(format) || !mayBeNegativeZero(file, operand.node)) continue;
        report({ node: operand.node, messageId: "negativeZero" });
      }
    }

    return {
      BinaryExpression(node) {
        if (node.operator !== "/" || isMadeWhole(file, node)) return;
        if (!isInteger(file, node.left) || !isInteger(file, node.right) || Number.isInteger(constantOf(file, node)))
          return;
        report({ node, messageId: "division" });
      },
      TaggedTemplateExpression: checkWritten,
      CallExpression(node) {
        checkWritten(node);
        const call = ourCall(file, node);
        const value = call?.name === "CreateTruncating" && call.args[0];
        if (value && soleKindAt(file, value) === "number") report({ node: value, messageId: "truncating" });
      },
    };
  },
});
