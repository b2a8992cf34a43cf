import type { TSESTree } from "@typescript-eslint/utils";
import { castOf } from "../reading/constants";
import { onJoinedValues } from "../reading/joins";
import { type Kind, kindsOf, mayBeMissing } from "../reading/types";
import { callText, replacing } from "../rewriting";
import { createRule, type TypedFile } from "../rule";

/** The name of a type with a fraction whose `toString` is invariant. Dates and money follow the current culture. */
function invariantTypeAmong(file: TypedFile, node: TSESTree.Node, kinds: Kind[]): string | undefined {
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
      "Each Decimal of this array is joined in the invariant culture, where C# uses the current one. " +
      "Use string.Join, or map each to its toString().",
    current: "Use the current culture, as C# does.",
    invariant: "Keep the invariant culture.",
  },
  hasSuggestions: true,
  listen: (file, report) =>
    onJoinedValues(file, (node, valueType, isArray) => {
      const kinds = kindsOf(file, valueType);
      const type = invariantTypeAmong(file, node, kinds);
      if (!type) return;
      const canCall = !isArray && kinds.length === 1 && !mayBeMissing(file, valueType);
      const suggest = [
        { messageId: "current" as const, fix: replacing(file, node, callText(file, node, "ToString")) },
        { messageId: "invariant" as const, fix: replacing(file, node, callText(file, node, "toString")) },
      ];
      report({ node, messageId: isArray ? "items" : "joined", data: { type }, suggest: canCall ? suggest : [] });
    }),
});
