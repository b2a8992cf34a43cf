import type { TSESTree } from "@typescript-eslint/utils";
import { builtInAt, methodCall } from "../reading/calls";
import {
  isValueKind,
  type Kind,
  kindsAt,
  mayBeMissing,
  methodOf,
  nameOfKind,
  soleKindAt,
  typeOf,
  type ValueKind,
} from "../reading/types";
import { callText, replacing } from "../rewriting";
import { createRule, type TypedFile } from "../rule";

/** What C# could compare with one of our values. A text or a symbol beside one is a marker, such as "" for none. */
function isComparable(kind: Kind): boolean {
  return isValueKind(kind) || kind === "unknown" || kind === "Date";
}

function kindCompared(file: TypedFile, left: TSESTree.Node, right: TSESTree.Node): ValueKind | undefined {
  const sides = [kindsAt(file, left), kindsAt(file, right)];
  for (const [own, other] of [sides, [sides[1], sides[0]]]) {
    const kind = own.find(isValueKind);
    const meetsNumber = own.length === 1 && (other.includes("number") || other.includes("bigint"));
    if (kind && (meetsNumber || other.some(isComparable))) return kind;
  }
  return undefined;
}

/** As in `a === b || a.Equals(b)`, where identity is only the quick way, or the way for two nulls. */
function isBesideEquals({ source }: TypedFile, node: TSESTree.BinaryExpression): boolean {
  const { parent } = node;
  if (parent.type !== "LogicalExpression" || parent.left !== node) return false;
  const rest = source.getText(parent.right);
  return /\.[Ee]quals\(/.test(rest) && [node.left, node.right].every((side) => rest.includes(source.getText(side)));
}

/** `Equals` on a side that is surely one of ours. The sides change places only where one is a plain name. */
function equalsCall(file: TypedFile, { left, right }: TSESTree.BinaryExpression, kind: ValueKind): string | undefined {
  const isSure = (side: TSESTree.Node) => soleKindAt(file, side) === kind && !mayBeMissing(file, typeOf(file, side));
  const isAlike = (side: TSESTree.Node) =>
    kindsAt(file, side).every((other) => other === kind || (kind === "Decimal" && other === "number"));
  if (!isAlike(left) || !isAlike(right)) return undefined;
  const equals = methodOf(kind, "Equals");
  if (isSure(left)) return callText(file, left, equals, right);
  const hasNoCall = (side: TSESTree.Node) => /^[\w$.?]+$/.test(file.source.getText(side));
  return isSure(right) && (hasNoCall(left) || hasNoCall(right)) ? callText(file, right, equals, left) : undefined;
}

export const noReferenceEquality = /* @__PURE__ */ createRule({
  description: "Compare values with Equals, since ===, switch and Object.is compare objects",
  messages: {
    operator: "{{operator}} asks whether this is the same {{type}} object, not the same value. Write {{instead}}.",
    switch: "A case matches only the same {{type}} object, not the same value. Write if (a.{{equals}}(b)).",
  },
  hasFixes: true,
  listen: (file, report) => ({
    BinaryExpression(node) {
      const { left, right, operator } = node;
      if (!/^[=!]==?$/.test(operator) || left.type === "ThisExpression" || right.type === "ThisExpression") return;
      const kind = kindCompared(file, left, right);
      if (!kind || isBesideEquals(file, node)) return;
      const not = operator[0] === "!" ? "!" : "";
      const call = equalsCall(file, node, kind);
      const instead = not + (call ?? `a.${methodOf(kind, "Equals")}(b)`);
      const fix = call ? replacing(file, node, instead) : null;
      report({ node, messageId: "operator", data: { operator, type: nameOfKind(kind), instead }, fix });
    },
    SwitchStatement({ discriminant, cases }) {
      const kind = cases.map(({ test }) => test && kindCompared(file, discriminant, test)).find(Boolean);
      if (!kind) return;
      const data = { type: nameOfKind(kind), equals: methodOf(kind, "Equals") };
      report({ node: discriminant, messageId: "switch", data });
    },
    CallExpression(node) {
      const call = methodCall(node);
      if (call?.method !== "is" || node.arguments.length !== 2) return;
      const kind = builtInAt(file, call.receiver) && kindCompared(file, node.arguments[0], node.arguments[1]);
      if (!kind) return;
      const data = { operator: "Object.is", type: nameOfKind(kind), instead: `a.${methodOf(kind, "Equals")}(b)` };
      report({ node, messageId: "operator", data });
    },
  }),
});
