import type { TSESTree } from "@typescript-eslint/utils";
import { type FormatUse, formatUses } from "../formats/format-uses";
import { templateIndexOf } from "../formats/templates";
import { type Call, methodCall, type OurCall, ourCall } from "../reading/calls";
import { originOf } from "../reading/constants";
import { kindsAt, soleKindAt } from "../reading/types";
import { createRule, type TypedFile } from "../rule";

const PROVIDERS = ["provider", "providerOrBase", "culture"];

function isOmitted(argument: TSESTree.Node | undefined): boolean {
  return !argument || (argument.type === "Identifier" && argument.name === "undefined");
}

/** Whether options that can name a culture surely name none. */
function lacksCultureOption(file: TypedFile, call: OurCall): boolean {
  const index = call.parameterNames.indexOf("options");
  const declared = call.parameters[index] && file.checker.getTypeAtLocation(call.parameters[index]);
  if (!declared || !file.checker.getNonNullableType(declared).getProperty("culture")) return false;
  if (isOmitted(call.args[index])) return true;
  const options = originOf(file, call.args[index]);
  const mayName = (property: TSESTree.ObjectLiteralElement) =>
    property.type === "SpreadElement" || property.computed || /culture|locale/.test(file.source.getText(property.key));
  return options.type === "ObjectExpression" && !options.properties.some(mayName);
}

function lacksProvider(file: TypedFile, call: OurCall): boolean {
  // A method with a template, such as that of `useFormat`, is bound to a culture already.
  if (templateIndexOf(call) === 0) return call.owner === call.name;
  if (call.hasSpread) return false;
  if (call.name === "interpolate") return call.parameterNames[0] !== "provider";
  const index = call.parameterNames.findIndex((name) => PROVIDERS.includes(name));
  if (index < 0) return lacksCultureOption(file, call);
  return call.parameters[index].questionToken !== undefined && isOmitted(call.args[index]);
}

/** The round-trip formats, which every culture writes alike. */
function isInvariant({ format, samples, place }: FormatUse): boolean {
  const isFixed = (family: string) =>
    (family === "date" && /^[OoRrsu]$/.test(format)) || (family === "duration" && !/^[gG]$/.test(format));
  return place !== "item" && samples.length > 0 && samples.every(({ family }) => isFixed(family));
}

function ignoresCulture(file: TypedFile, node: Call, { name, owner, args }: OurCall): boolean {
  if (node.type !== "CallExpression") return false;
  if (owner === "Convert" && args[0]) {
    const kinds = kindsAt(file, args[0]);
    if (name === "ToString") return kinds.every((kind) => kind === "string" || kind === "boolean");
    return !kinds.includes("string") && !kinds.includes("unknown");
  }
  const receiver = name === "ToString" && args.length === 0 && methodCall(node)?.receiver;
  if (receiver) return soleKindAt(file, receiver) === "TimeSpan";
  const uses = formatUses(file, node);
  return uses.length > 0 && uses.every(isInvariant);
}

export const requireProvider = /* @__PURE__ */ createRule({
  description: "Name the culture of every call that depends on one, as .NET's CA1305 asks",
  messages: {
    implicit:
      '{{name}} uses the current culture here. Pass a provider: CultureInfo.CurrentCulture, or "" for the invariant culture.',
  },
  listen(file, report) {
    function check(node: Call): void {
      const call = ourCall(file, node);
      if (!call || !lacksProvider(file, call) || ignoresCulture(file, node, call)) return;
      report({ node, messageId: "implicit", data: { name: call.name } });
    }
    return { CallExpression: check, TaggedTemplateExpression: check };
  },
});
