// Finds the translations that would throw, or lose an argument.
import { argumentText } from "../../../core/composite/argument-text";
import { INDEXED, type Item, type Template, templateOf } from "../../../core/composite/template";
import { MAXIMUM_TEXT_LENGTH } from "../../../ground/checks";
import { attempt } from "../../../ground/intl/formatters";
import { visibleJson } from "../table";
import { type ResourceFile, repeatsNeutral } from "./files";

interface Remark {
  message: string;
  /** A fault would throw. Anything else may be meant. */
  isFault: boolean;
}

/** A remark on a key, whose message names the file and that key. */
export interface Finding extends Remark {
  key: string;
}

const ICU_ARGUMENT =
  /\{\s*(\w+)\s*,\s*(plural|selectordinal|select|choice|number|date|time|spellout|ordinal|duration)\s*[,}]/;

const fault = (message: string): Remark => ({ message, isFault: true });
const doubt = (message: string): Remark => ({ message, isFault: false });

/** A value of each kind that a format may be meant for. A date would take "N2" too, as literal text. */
function samplesFor({ formatText = "" }: Item): unknown[] {
  return /^[a-z]\d+$/i.test(formatText) ? [1n, 1.5] : [1n, 1.5, new Date(0)];
}

/** Nothing for a text that is too long to be a template. */
export function templateIn(text: string): Template | undefined {
  return text.length > MAXIMUM_TEXT_LENGTH ? undefined : templateOf(text, INDEXED);
}

/** What is wrong with the texts of one set. */
export function findingsOf(files: ResourceFile[]): Finding[] {
  const neutral = files.find(({ culture }) => culture === "")?.strings;
  return files
    .filter((file) => !repeatsNeutral(file, files))
    .flatMap(({ path, strings }) =>
      [...strings].flatMap(([key, text]) => {
        const original = neutral?.get(key);
        const remarks = remarksOn(text, original);
        if (neutral && original === undefined) remarks.push(doubt("is not in the neutral file."));
        return remarks.map(({ message, isFault }) => ({
          key,
          isFault,
          message: `${path}: ${visibleJson(key)} ${message}`,
        }));
      }),
    );
}

/** A text such as "{ }" or "{name}" has braces but no index, so it is not meant for `format`. */
function isPlainText(text: string): boolean {
  return templateIn(text)?.fault !== undefined && !/\{ *\d|\d *\}/.test(text);
}

function remarksOn(text: string, original: string | undefined): Remark[] {
  if (original && text === "") return [doubt("is empty, which hides the neutral text.")];
  const template = templateIn(text);
  if (!template) return [];
  const icu = template.fault && ICU_ARGUMENT.exec(text);
  if (icu) return [icuRemark(icu)];
  if (isPlainText(original ?? text)) return [];
  if (template.fault) {
    return [fault(`has a broken brace at position ${template.fault.position}: expected ${template.fault.expected}.`)];
  }
  const neutral = original === undefined ? undefined : templateIn(original);
  return neutral && !neutral.fault ? mismatches(template.items, neutral.items) : [];
}

/** A message with names is surely meant for another library. One with an index may be passed to `format`. */
function icuRemark([, argument, kind]: RegExpExecArray): Remark {
  const message = `is an ICU message, {${argument}, ${kind}, …}, which format cannot fill.`;
  return /^\d+$/.test(argument) ? fault(`${message} If another library does, waive it with --ignore.`) : doubt(message);
}

function mismatches(translated: Item[], neutral: Item[]): Remark[] {
  const [ours, theirs] = [byIndex(translated), byIndex(neutral)];
  const added = [...ours.keys()].filter((index) => !theirs.has(index));
  const lost = [...theirs.keys()].filter((index) => !ours.has(index));
  const misformatted = translated.filter((item) => hasWrongFormat(item, theirs.get(item.argumentIndex)));
  return [
    ...added.map((index) => fault(`uses {${index}}, which the neutral text lacks.`)),
    // That may be right: Arabic has one word for "two days".
    ...lost.map((index) => doubt(`leaves out {${index}}.`)),
    ...misformatted.map(({ argumentIndex, formatText }) => {
      return fault(`gives {${argumentIndex}} the format ${visibleJson(formatText)}, which its value does not take.`);
    }),
  ];
}

function byIndex(items: Item[]): Map<number, Item> {
  return new Map(items.map((item) => [item.argumentIndex, item]));
}

/** Whether a format fails for every kind of value that the neutral text's format is good for. */
function hasWrongFormat(item: Item, original: Item | undefined): boolean {
  if (!original || item.formatText === original.formatText) return false;
  const takes = (sample: unknown, shown: Item) => attempt(() => argumentText(sample, shown, "")) !== undefined;
  const kinds = samplesFor(original).filter((sample) => takes(sample, original));
  return kinds.length > 0 && !kinds.some((sample) => takes(sample, item));
}
