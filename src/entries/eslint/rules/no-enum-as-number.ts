import type { TSESTree } from "@typescript-eslint/utils";
import type ts from "typescript";
import { formatUses } from "../formats/format-uses";
import { type Call, type OurCall, ourCall } from "../reading/calls";
import { onJoinedValues } from "../reading/joins";
import { enumOf, itemTypeOf, ourEnumOf, typeOf } from "../reading/types";
import { createRule } from "../rule";

/** The arguments that a call writes with no format. */
function plainlyWritten({ name, owner, args }: OurCall): TSESTree.Node[] {
  if (owner === "string" && name === "Join") return args.slice(1);
  if (owner === "string" && name === "Concat") return args;
  const isLoneValue = name === "formatValue" || (owner === "Convert" && name === "ToString");
  return isLoneValue && args.length === 1 ? args : [];
}

export const noEnumAsNumber = /* @__PURE__ */ createRule({
  description: "Write an enum's name with Enum.ToString, since its value is a number",
  messages: {
    number:
      "This writes the number of a {{name}}, where C# writes its name. Write Enum.ToString({{name}}, value), or use the format D.",
  },
  listen(file, report) {
    function check(node: TSESTree.Node, type: ts.Type): void {
      const name = enumOf(file, type);
      if (name) report({ node, messageId: "number", data: { name } });
    }

    function checkCall(node: Call): void {
      const call = ourCall(file, node);
      // Whoever calls formatNumber asks for the number.
      if (!call || call.name === "formatNumber") return;
      for (const { node: template, format, operand } of formatUses(file, node)) {
        if (operand && /^[GF]?$/i.test(format)) check(operand.node ?? template, operand.type);
      }
      for (const value of plainlyWritten(call))
        check(value, itemTypeOf(file, typeOf(file, value)) ?? typeOf(file, value));
    }

    // In JavaScript's own texts, a stranger's enum is no business of ours.
    const joins = onJoinedValues(file, (node, type) => {
      if (ourEnumOf(file, type)) check(node, type);
    });

    return {
      ...joins,
      TaggedTemplateExpression: checkCall,
      CallExpression(node) {
        joins.CallExpression(node);
        checkCall(node);
      },
    };
  },
});
