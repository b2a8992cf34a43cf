import type { TSESTree } from "@typescript-eslint/utils";
import { methodCall } from "../reading/calls";
import { castOf } from "../reading/constants";
import { itemTypeOf, kindsAt, kindsOf, mayBeMissing, soleKindAt, typeOf } from "../reading/types";
import { callText, replacing } from "../rewriting";
import { createRule, type TypedFile } from "../rule";

/** The name of a type with a fraction whose `toString` is invariant. Dates and money follow the current culture. */
function invariantTypeAt(file: TypedFile, node: TSESTree.Node): string | undefined {
  const kinds = kindsAt(file, node);
  if (kinds.includes("Decimal")) return "Decimal";
  const cast = kinds.includes("TypedNumber") ? castOf(file, node) : undefined;
  return cast === "Single" || cast === "Double" ? cast : undefined;
}

export const noImplicitDecimalText = /* @__PURE__ */ createRule({
  description: "Say which culture a Decimal is written in, since JavaScript joins it into a text in the invariant one",
  messages: {
    joined:
      "A {{type}} is joined into a text in the invariant culture, where C# uses the current one. " +
      "Use interpolate or ToString() for the current culture, or toString() for the invariant one.",
    items:
      "join writes each Decimal in the invariant culture, where C# uses the current one. " +
      "Use string.Join, or map each to its toString().",
    current: "Use the current culture, as C# does.",
    invariant: "Keep the invariant culture.",
  },
  hasSuggestions: true,
  listen(file, report) {
    function check(node: TSESTree.Node): void {
      const type = invariantTypeAt(file, node);
      if (!type) return;
      const canCall = soleKindAt(file, node) !== undefined && !mayBeMissing(file, typeOf(file, node));
      const suggest = [
        { messageId: "current" as const, fix: replacing(file, node, callText(file, node, "ToString")) },
        { messageId: "invariant" as const, fix: replacing(file, node, callText(file, node, "toString")) },
      ];
      report({ node, messageId: "joined", data: { type }, suggest: canCall ? suggest : [] });
    }

    function checkSum({ left, right, operator }: TSESTree.BinaryExpression | TSESTree.AssignmentExpression): void {
      if (operator !== "+" && operator !== "+=") return;
      if (soleKindAt(file, left) === "string") check(right);
      else if (soleKindAt(file, right) === "string") check(left);
    }

    return {
      TemplateLiteral(node) {
        if (node.parent.type !== "TaggedTemplateExpression") node.expressions.forEach(check);
      },
      BinaryExpression: checkSum,
      AssignmentExpression: checkSum,
      CallExpression(node) {
        const call = methodCall(node);
        if (call?.method === "concat" && soleKindAt(file, call.receiver) === "string") node.arguments.forEach(check);
        const item = call?.method === "join" && itemTypeOf(file, typeOf(file, call.receiver));
        if (item && kindsOf(file, item).includes("Decimal")) report({ node, messageId: "items" });
      },
    };
  },
});
