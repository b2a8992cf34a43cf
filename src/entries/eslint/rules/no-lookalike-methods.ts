import { mathFunctionOf, methodCall } from "../reading/calls";
import { constantOf } from "../reading/constants";
import { soleKindAt } from "../reading/types";
import { createRule } from "../rule";

export const noLookalikeMethods = /* @__PURE__ */ createRule({
  description: "Report methods of JavaScript that have the name of one of C#'s, and do something else",
  messages: {
    round: "Math.round takes a tie upward, where C# takes it to the even number. Write Double.Round(value).",
    substring: "substring takes an end, where C#'s takes a length. Write slice(start, start + length).",
    split: "split drops what follows its limit, where C# keeps it in the last part. Split it all, and join the rest.",
    replace: "replace changes only the first match, where C# changes all. Write string.Replace(text, old, new).",
  },
  listen: (file, report) => ({
    CallExpression(node) {
      if (mathFunctionOf(file, node) === "round") report({ node, messageId: "round" });
      const call = methodCall(node);
      if (!call || node.arguments.length !== 2 || soleKindAt(file, call.receiver) !== "string") return;
      const [first] = node.arguments;
      // From the start, an end is a length.
      if (call.method === "substring" && constantOf(file, first) !== 0) report({ node, messageId: "substring" });
      if (call.method === "split") report({ node, messageId: "split" });
      if (call.method === "replace" && soleKindAt(file, first) === "string") report({ node, messageId: "replace" });
    },
  }),
});
