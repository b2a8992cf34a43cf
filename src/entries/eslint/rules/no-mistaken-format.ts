import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { argumentCount } from "../../../core/composite/template";
import { type FormatUse, formatUses } from "../formats/format-uses";
import { refusalOf } from "../formats/judge";
import { correctDateFormat, hasOnlyDateFields, isCultureName, isDateFormat, isNumberFormat } from "../formats/mistakes";
import type { Family } from "../formats/samples";
import { type TemplateUse, templateIndexOf, templateUses } from "../formats/templates";
import { type Call, type OurCall, ourCall } from "../reading/calls";
import { constantOf } from "../reading/constants";
import { ownerOf } from "../reading/declarations";
import { soleKindAt, typeOf } from "../reading/types";
import { createRule, type Report, type TypedFile } from "../rule";

const MESSAGES = {
  cultureAsTemplate:
    "A leading text is the template, so this gives the culture's name. Write { culture: {{culture}} }.",
  cultureAsFormat:
    '"{{format}}" is read as a format, not as a culture. Pass it as the provider, after a format or null.',
  cultureAsValue: "No item shows this argument, so the culture is ignored. Put it first, as an object.",
  slip: '{{letters}} {{effect}}. Write "{{format}}".',
  ignored: 'A {{type}} ignores the format "{{format}}". Pass the date or the number itself, or parse the text first.',
  dateOnNumber: 'A number writes "{{format}}" as literal text. Pass a date or a TimeSpan.',
  numberOnDate: 'A date does not read "{{format}}" as a format of a number. Pass a number, or use a format of a date.',
  unspread: "The array is one argument, where C# passes its items. Spread it, ...{{array}}, or join it.",
};
type Message = keyof typeof MESSAGES;

/** `format("de-DE", "{0}", x)`, and the same with a variable for the name. */
function checkLeadingCulture(file: TypedFile, report: Report<Message>, call: OurCall): void {
  const [first, second] = call.args;
  if (templateIndexOf(call) !== 0 || !second || soleKindAt(file, first) !== "string") return;
  const [name, template] = [constantOf(file, first), constantOf(file, second)];
  const hasTemplateSecond = typeof template === "string" && /\{\d/.test(template);
  const isNamed = typeof name === "string" && (isCultureName(name) || (name === "" && hasTemplateSecond));
  const isLikely = name === undefined && hasTemplateSecond && (call.args.length > 2 || call.hasSpread);
  if (!isNamed && !isLikely) return;
  const culture = file.source.getText(first);
  // The functions that are bound to a culture take no provider.
  const isSafe = isNamed && hasTemplateSecond && call.owner === call.name;
  const fix: TSESLint.ReportFixFunction = (fixer) => fixer.replaceText(first, `{ culture: ${culture} }`);
  report({ node: first, messageId: "cultureAsTemplate", data: { culture }, fix: isSafe ? fix : null });
}

function isCulture(file: TypedFile, node: TSESTree.Node): boolean {
  const name = constantOf(file, node);
  if (typeof name === "string") return name.includes("-") && isCultureName(name);
  return ownerOf(typeOf(file, node).getProperty("GetFormat")) !== undefined;
}

function checkValues(file: TypedFile, report: Report<Message>, use: TemplateUse, keepsObjects: boolean): void {
  const { node, template, values, hasSpread, provider } = use;
  const last = values?.at(-1);
  if (typeof template === "string" || !values || !last || hasSpread || node.parent?.type === "TaggedTemplateExpression")
    return;
  const needed = argumentCount(template);
  if (needed > 0 && values.length > needed && !provider && isCulture(file, last)) {
    report({ node: last, messageId: "cultureAsValue" });
  }
  if (needed === 1 && values.length === 1 && !keepsObjects && soleKindAt(file, last) === "array") {
    report({ node: last, messageId: "unspread", data: { array: file.source.getText(last) } });
  }
}

function checkDateFormat(file: TypedFile, report: Report<Message>, { node, format, place }: FormatUse): void {
  const correction = correctDateFormat(format);
  if (!correction) return;
  const isPlain = place !== "item" && node.type === "Literal" && node.raw.slice(1, -1) === format;
  // .NET has nothing for moment's ordinal day, so the corrected format would lose it.
  const isSafe = isPlain && !format.includes("Do");
  const quote = file.source.getText(node)[0];
  const fix: TSESLint.ReportFixFunction = (fixer) => fixer.replaceText(node, quote + correction.format + quote);
  report({ node, messageId: "slip", data: { ...correction }, fix: isSafe ? fix : null });
}

function mistakeOf({ format, samples }: FormatUse): Message | undefined {
  const isAll = (family: Family) => samples.every((sample) => sample.family === family);
  if (isAll("none")) return "ignored";
  if (isCultureName(format) && (isAll("number") || !hasOnlyDateFields(format))) return "cultureAsFormat";
  if (isAll("number") && isDateFormat(format)) return "dateOnNumber";
  return isAll("date") && isNumberFormat(format) ? "numberOnDate" : undefined;
}

function checkFormat(file: TypedFile, report: Report<Message>, use: FormatUse): void {
  const { node, format, samples } = use;
  // What the library refuses is for valid-format to report.
  if (format === "" || samples.length === 0 || refusalOf(use, format) !== undefined) return;
  const messageId = mistakeOf(use);
  if (messageId) report({ node, messageId, data: { format, type: samples[0].name } });
  else if (samples.some(({ family }) => family === "date")) checkDateFormat(file, report, use);
}

export const noMistakenFormat = /* @__PURE__ */ createRule<Message>({
  description: "Report a format or a template that is valid, but was plainly meant as something else",
  messages: MESSAGES,
  hasFixes: true,
  listen(file, report) {
    function check(node: Call): void {
      const call = ourCall(file, node);
      if (!call) return;
      checkLeadingCulture(file, report, call);
      const keepsObjects = /Parts|Nodes/.test(call.name);
      for (const use of templateUses(file, node)) checkValues(file, report, use, keepsObjects);
      for (const use of formatUses(file, node)) checkFormat(file, report, use);
    }
    return { CallExpression: check, TaggedTemplateExpression: check };
  },
});
