import { checkWellFormed, INDEXED, type Item, templateOf } from "../../core/composite/template";
import { EXPLAINED_TYPES, type Explanation, explanationsOf, headingOf } from "./explanation";
import { type Call, UsageError } from "./options";
import { indented, labelOf, visibleJson } from "./table";
import { checkType } from "./type-option";
import type { TypeName } from "./values";

export function explain({ words, options, cultures }: Call): string {
  const [text] = words;
  if (words.length !== 1 || text === "") throw new UsageError("explain takes one format or template");
  const type = options.type === undefined ? undefined : checkType(options.type, EXPLAINED_TYPES);
  const explainText = /\{\d/.test(text) ? explainTemplate : explainFormat;
  if (cultures.length === 1) return explainText(text, cultures[0], type);
  return cultures.map((culture) => `In ${labelOf(culture)}\n${explainText(text, culture, type)}`).join("\n\n");
}

function explainTemplate(text: string, culture: string, type: TypeName | undefined): string {
  const template = templateOf(text, INDEXED);
  checkWellFormed(template);
  const explainItem = (item: Item) =>
    item.formatText === undefined
      ? `${headingOf(item)}, in its default format`
      : `${headingOf(item)}\n${explainFormat(item.formatText, culture, type)}`;
  return template.items.map(explainItem).join("\n\n");
}

function explainFormat(format: string, culture: string, type: TypeName | undefined): string {
  return explanationsOf(format, culture, type).map(asText).join("\n\n");
}

function asText({ title, parts, examples, intlOptions }: Explanation): string {
  return [
    title,
    indented(parts.map(({ text, meaning }) => [visibleJson(text), meaning])),
    "Examples",
    indented(examples.map(([value, text]) => [value, visibleJson(text)])),
    `Intl options: ${intlOptions}`,
  ].join("\n");
}
