import { methodCall } from "../reading/calls";
import { isValueKind, itemTypeOf, kindsOf, mayBeMissing, methodOf, nameOfKind, typeOf } from "../reading/types";
import { isNullishLiteral } from "../rewriting";
import { createRule } from "../rule";

export const requireComparer = /* @__PURE__ */ createRule({
  description: "Sort values with a comparer, since sort() orders them as texts",
  messages: {
    asTexts: "With no comparer, {{method}} orders each {{type}} by its text. Write {{method}}({{comparer}}).",
  },
  hasFixes: true,
  listen: (file, report) => ({
    CallExpression(node) {
      const call = methodCall(node);
      if (!call || !/^(sort|toSorted)$/.test(call.method) || !node.arguments.every(isNullishLiteral)) return;
      const item = itemTypeOf(file, typeOf(file, call.receiver));
      const kinds = item ? kindsOf(file, item) : [];
      const kind = kinds.find(isValueKind);
      // The texts of Guids have .NET's order.
      if (!item || !kind || kind === "Guid") return;
      const comparer = `(a, b) => a.${methodOf(kind, "CompareTo")}(b)`;
      const isSafe = node.arguments.length === 0 && kinds.length === 1 && !mayBeMissing(file, item);
      const end = node.range[1] - 1;
      report({
        node,
        messageId: "asTexts",
        data: { method: call.method, type: nameOfKind(kind), comparer },
        fix: isSafe ? (fixer) => fixer.insertTextBeforeRange([end, end], comparer) : null,
      });
    },
  }),
});
