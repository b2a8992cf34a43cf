import type { TSESLint } from "@typescript-eslint/utils";
import { argumentCount, type Template } from "../../../core/composite/template";
import { type FormatUse, formatUses } from "../formats/format-uses";
import { hasLostBackslash, refusalOf } from "../formats/judge";
import { follow } from "../formats/named-path";
import { type TemplateUse, templateUses } from "../formats/templates";
import { withBackslashesKept } from "../formats/verbatim";
import type { Call } from "../reading/calls";
import { originOf } from "../reading/constants";
import { soleKindAt, typeOf } from "../reading/types";
import { createRule, type Report, type TypedFile } from "../rule";

const MESSAGES = {
  malformed: "This throws. {{reason}}",
  tooFew: "This throws: the template needs {{needed}} arguments, and gets {{given}}. Pass one for each index from 0.",
  unspread: "This throws: the template needs {{needed}} arguments, and the array is one. Spread it: ...{{array}}.",
  missingName: 'This throws: the values have no data "{{name}}" for {{item}}. Pass it, or correct the name.',
  refused: "This throws for a {{type}}. {{reason}}{{advice}}",
  unreadable: "No text fits this format as a {{type}}. {{reason}}{{advice}}",
  backslash: "JavaScript drops the backslash, so the format is {{format}}. Double it, or use String.raw.",
};
type Message = keyof typeof MESSAGES;

function checkCount(file: TypedFile, report: Report<Message>, use: TemplateUse, template: Template): void {
  const { node, values, hasSpread } = use;
  const needed = argumentCount(template);
  if (!values || hasSpread || needed <= values.length) return;
  const [first] = values;
  if (values.length === 1 && soleKindAt(file, first) === "array") {
    const data = { needed, array: file.source.getText(first) };
    report({ node: first, messageId: "unspread", data, fix: (fixer) => fixer.insertTextBefore(first, "...") });
  } else {
    report({ node, messageId: "tooFew", data: { needed, given: values.length } });
  }
}

function checkTemplate(file: TypedFile, report: Report<Message>, use: TemplateUse): void {
  const { node, template, namedValues } = use;
  if (typeof template === "string") {
    report({ node, messageId: "malformed", data: { reason: template } });
    return;
  }
  checkCount(file, report, use, template);
  if (!namedValues) return;
  for (const { selector, isRepeat } of template.items) {
    const name = !isRepeat && follow(file, typeOf(file, namedValues), selector).missing;
    if (name) report({ node, messageId: "missingName", data: { name, item: `{${selector}}` } });
  }
}

/** A constant may have other users, and a template other backslashes in its text. Those are left to a person. */
function keepingBackslashes(file: TypedFile, { node, place }: FormatUse): TSESLint.ReportFixFunction | null {
  const source = file.source.getText(node);
  const outsideItems = source.replace(/\{[^{}]*\}/g, "");
  const isInFormats = place !== "item" || withBackslashesKept(outsideItems) === outsideItems;
  const isSafe = isInFormats && originOf(file, node) === node && node.parent?.type !== "TaggedTemplateExpression";
  return isSafe ? (fixer) => fixer.replaceText(node, withBackslashesKept(source)) : null;
}

/** A duration's format has no separators of its own, so each needs a backslash. */
function adviceFor(use: FormatUse): string {
  const escaped = use.format.replace(/\\?([:. ])/g, "\\$1");
  const helps = use.samples[0].family === "duration" && refusalOf(use, escaped) === undefined;
  return helps ? ` Write ${JSON.stringify(escaped)}.` : "";
}

function checkFormat(file: TypedFile, report: Report<Message>, use: FormatUse): void {
  const { node, format, samples, place } = use;
  if (hasLostBackslash(use)) {
    const data = { format: JSON.stringify(format) };
    report({ node, messageId: "backslash", data, fix: keepingBackslashes(file, use) });
    return;
  }
  const reason = refusalOf(use, format);
  if (reason === undefined) return;
  const data = { type: samples.map(({ name }) => name).join(" or a "), reason, advice: adviceFor(use) };
  report({ node, messageId: place === "parser" ? "unreadable" : "refused", data });
}

export const validFormat = /* @__PURE__ */ createRule<Message>({
  description: "Check each literal format and template with the library itself, for the type of its argument",
  messages: MESSAGES,
  hasFixes: true,
  listen(file, report) {
    function check(node: Call): void {
      for (const use of templateUses(file, node)) checkTemplate(file, report, use);
      for (const use of formatUses(file, node)) checkFormat(file, report, use);
    }
    return { CallExpression: check, TaggedTemplateExpression: check };
  },
});
