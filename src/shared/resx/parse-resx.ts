import "../whole-core";
import { ArgumentOutOfRangeException, quote, tagOf, wrongArgument } from "../../ground/errors";
import { trim } from "../../ground/trim";
import { decodeXml } from "./decode";
import { invalidResx } from "./invalid-resx";
import { attributeOf, childElements, type Entry, entriesOf, textOf } from "./xml";

/** In bytes, or in characters for a text. */
export const LARGEST_RESX = 50_000_000;
const MOST_KEYS = 250_000;

/**
 * The strings of a `.resx` or `.resw` file, as `dotnet build` reads them. Images, typed values, file references and
 * the entries of the forms designer are left out. Pass the bytes, so that the file's encoding is honoured.
 * @example parseResx(readFileSync("Strings.resx")) // { Hello: "Hello {0}" }
 * @throws FormatException for a broken file, with its line.
 * @throws ArgumentOutOfRangeException past 50,000,000 bytes or 250,000 keys.
 */
export function parseResx(file: string | Uint8Array | ArrayBuffer): Record<string, string> {
  const source = sourceOf(file).replace(/^\ufeff/, "");
  const seen = new Set<string>();
  const strings = new Map<string, string>();
  for (const entry of entriesOf(source)) {
    if (entry.element.name !== "data") continue;
    const key = attributeOf(entry.element, "name", entry.xml);
    if (key === undefined) throw invalidResx(source, entry.position, "expected <data> to have a name");
    // The first entry of a name wins, in whatever letter case and of whatever type.
    const folded = toOrdinalUpper(key);
    if (!seen.has(folded) && isString(entry) && !isDesignerKey(key)) {
      const text = stringOf(entry);
      if (text === undefined) throw invalidResx(source, entry.position, `expected ${quote(key)} to have a <value>`);
      strings.set(key, text);
    }
    if (seen.add(folded).size > MOST_KEYS)
      throw new ArgumentOutOfRangeException("The file has more than 250,000 keys.");
  }
  return Object.fromEntries(strings);
}

function sourceOf(file: unknown): string {
  if (typeof file === "string") return checkSize(file, file.length);
  if (!["Uint8Array", "ArrayBuffer"].includes(tagOf(file))) throw wrongArgument("the file", "bytes or a text", file);
  const bytes = file as Uint8Array | ArrayBuffer;
  return decodeXml(new Uint8Array(checkSize(bytes, bytes.byteLength)));
}

function checkSize<File>(file: File, size: number): File {
  if (size <= LARGEST_RESX) return file;
  throw wrongArgument("the size of the file", "at most 50,000,000", size, ArgumentOutOfRangeException);
}

/** Character by character, so that "ß" stays apart from "SS". */
function toOrdinalUpper(key: string): string {
  const whole = key.toUpperCase();
  if (whole.length === key.length) return whole;
  return key.replace(/./gsu, (character) => {
    const upper = character.toUpperCase();
    return upper.length === character.length ? upper : character;
  });
}

function isString({ element }: Entry): boolean {
  const { type, mimetype } = element.attributes;
  return mimetype === undefined && (type === undefined || /^System\.String\s*(,|$)/.test(type));
}

/** The forms designer keeps each control's name, type and parent under keys such as ">>button1.Name". */
function isDesignerKey(key: string): boolean {
  return key.startsWith(">>");
}

/** Nothing for an entry that has elements, but no `<value>`. */
function stringOf({ element, xml }: Entry): string | undefined {
  const children = childElements(element);
  if (children.length === 0) return textOf(element, xml);
  const value = children.find(({ name }) => name === "value");
  if (!value) return undefined;
  const text = textOf(value, xml);
  // Text is never trimmed. Only one that is all white space needs xml:space, and on the entry itself.
  return element.attributes["xml:space"] !== "preserve" && trim(text) === "" ? "" : text;
}
