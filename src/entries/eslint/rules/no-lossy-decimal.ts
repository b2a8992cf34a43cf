import type { TSESTree } from "@typescript-eslint/utils";
import { Decimal } from "../../../core/numbers/decimal";
import { attempt } from "../../../ground/intl/formatters";
import { ourCall } from "../reading/calls";
import { constantOf, originOf } from "../reading/constants";
import { replacing } from "../rewriting";
import { createRule, type TypedFile } from "../rule";

/** The digits of a number as its author wrote them. A calculated one counts only if it is whole, and so exact. */
function writtenDigits(file: TypedFile, node: TSESTree.Node): string | undefined {
  const origin = originOf(file, node);
  const isNegative = origin.type === "UnaryExpression" && origin.operator === "-";
  const literal = isNegative ? origin.argument : origin;
  if (literal.type === "Literal" && typeof literal.value === "number" && !/^0[box]/i.test(literal.raw)) {
    return (isNegative ? "-" : "") + literal.raw.replaceAll("_", "");
  }
  const value = constantOf(file, node);
  return Number.isSafeInteger(value) ? String(value) : undefined;
}

export const noLossyDecimal = /* @__PURE__ */ createRule({
  description: "Give a Decimal of more than 15 digits as a text, since a number is cut to 15",
  messages: { cut: 'A number keeps 15 digits as a Decimal, so this is {{kept}}. Write Decimal("{{digits}}").' },
  hasFixes: true,
  listen(file, report) {
    function checkOperand(node: TSESTree.Node, takesText: boolean): void {
      const digits = writtenDigits(file, node);
      const kept = digits && attempt(() => Decimal(Number(digits)));
      if (!kept || attempt(() => kept.CompareTo(digits) !== 0) !== true) return;
      const isLiteral =
        node.type === "Literal" || (node.type === "UnaryExpression" && node.argument.type === "Literal");
      const fix = isLiteral && takesText ? replacing(file, node, `"${digits}"`) : null;
      report({ node, messageId: "cut", data: { digits, kept: kept.toString() }, fix });
    }

    function check(node: TSESTree.CallExpression | TSESTree.NewExpression): void {
      const call = ourCall(file, node);
      if (!call) return;
      // The members that Decimal shares with the other numeric types are generic.
      const givesDecimal = file.services.getTypeAtLocation(node).getProperty("Scale") !== undefined;
      call.args.forEach((argument, index) => {
        const declared = call.parameters[index]?.type?.getText() ?? "";
        if (declared.includes("DecimalOperand") || (givesDecimal && declared === "Argument"))
          checkOperand(argument, true);
        // A text equals nothing, so there it needs a cast.
        else if (call.name === "Equals" && call.owner.startsWith("Decimal")) checkOperand(argument, false);
      });
    }

    return { CallExpression: check, NewExpression: check };
  },
});
