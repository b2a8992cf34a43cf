import type { TSESTree } from "@typescript-eslint/utils";
import { ourCall } from "../reading/calls";
import { DEEPEST_ORIGIN, originOf, variableOf } from "../reading/constants";
import { enumOf, typeOf } from "../reading/types";
import { createRule, type TypedFile } from "../rule";

/** `A | B` is a plain number to the compiler, so this reads how the number was made. */
function isOptions(file: TypedFile, node: TSESTree.Node, depth = 0): boolean {
  if (enumOf(file, typeOf(file, node)) === "CompareOptions") return true;
  const origin = originOf(file, node);
  if (origin.type === "BinaryExpression") return ["|", "&", "^"].includes(origin.operator);
  const isPartOptions = (part: TSESTree.Node | null | undefined) =>
    Boolean(part) && depth < DEEPEST_ORIGIN && isOptions(file, part as TSESTree.Node, depth + 1);
  if (origin.type === "ConditionalExpression") return [origin.consequent, origin.alternate].some(isPartOptions);
  if (origin.type === "LogicalExpression") return [origin.left, origin.right].some(isPartOptions);
  // Options may be held in a plain number, which only its name tells from an index.
  if (/options|flags/i.test(file.source.getText(node))) return true;
  const variable = origin.type === "Identifier" ? variableOf(file, origin) : null;
  return variable?.references.some(({ writeExpr }) => isPartOptions(writeExpr)) ?? false;
}

export const noIndexAsOptions = /* @__PURE__ */ createRule({
  description: "End a search of CompareInfo with its options, since the last number is always read as them",
  messages: {
    last: "The last number of CompareInfo.{{name}} is read as CompareOptions. After an index or a count, add CompareOptions.None.",
  },
  listen: (file, report) => ({
    CallExpression(node) {
      const call = ourCall(file, node);
      if (call?.owner !== "CompareInfo" || !/^(Last)?IndexOf$/.test(call.name) || call.hasSpread) return;
      const last = call.args[call.args.length - 1];
      // Three numbers leave no doubt, and a lone 0 is the same as a start of IndexOf and as options.
      const isHarmless =
        call.name === "IndexOf" && call.args.length === 3 && last.type === "Literal" && last.value === 0;
      if (call.args.length < 3 || call.args.length > 4 || isHarmless || isOptions(file, last)) return;
      report({ node: last, messageId: "last", data: { name: call.name } });
    },
  }),
});
