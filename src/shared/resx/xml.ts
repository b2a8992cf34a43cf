// Reads XML as .NET's build does. It keeps line ends as they are and allows references to control characters, and the
// XML standard does neither. So the library checks the structure of a stand-in, and every text comes from the source.
import { parseXml, XmlElement, type XmlError, XmlNode } from "@rgrove/parse-xml";
import { ArgumentOutOfRangeException, FormatException, quote } from "../../ground/errors";
import { invalidResx, lineAt } from "./invalid-resx";
import { REFERENCE, referencedText, standInFor } from "./stand-in";

/** An element, with the text that its offsets are in. */
export interface Entry {
  element: XmlElement;
  xml: string;
  /** Where it starts in the file. */
  position: number;
}

/** A run of whole entries. */
interface Piece {
  entries: Entry[];
  end: number;
}

/** The library's tree takes up to a hundred times the memory of its text, so it gets about this much at a time. */
const PIECE_LENGTH = 50_000;
const MOST_MARKUP = 200_000;

const [ROOT_START, ROOT_END] = ["<root>", "</root>"];
const OPTIONS = { includeOffsets: true, preserveCdata: true, preserveComments: true };

/** The elements directly below `<root>`. */
export function* entriesOf(source: string): Generator<Entry> {
  let start = 0;
  do {
    const { entries, end } = readPiece(source, start);
    yield* entries;
    start = end;
  } while (start < source.length);
}

/** A piece ends before a `<data`. If that one is inside another element, the piece is broken, and a longer one is tried. */
function readPiece(source: string, start: number): Piece {
  let fault: FormatException | undefined;
  for (let length = PIECE_LENGTH; ; length *= 2) {
    const end = nextEntry(source, start, length);
    if (hasTooMuchMarkup(source.slice(start, end))) throw fault ?? tooMuchMarkup(source, start);
    try {
      return { entries: parsePiece(source, start, end), end };
    } catch (error) {
      if (end === source.length || !(error instanceof FormatException)) throw error;
      fault = error;
      length = end - start;
    }
  }
}

/** Where the first `<data` at least `length` after `start` is, outside comments and CDATA, or else the file's end. */
function nextEntry(source: string, start: number, length: number): number {
  const landmark = /<data|<!--[\s\S]*?(?:-->|$)|<!\[CDATA\[[\s\S]*?(?:\]\]>|$)/g;
  landmark.lastIndex = start;
  for (let match = landmark.exec(source); match; match = landmark.exec(source)) {
    if (match[0] === "<data" && match.index >= start + length) return match.index;
  }
  return source.length;
}

function hasTooMuchMarkup(text: string): boolean {
  if (text.length <= MOST_MARKUP) return false;
  const tagAttributeOrReference = /<|=\s*["']|&/g;
  let count = 0;
  while (count <= MOST_MARKUP && tagAttributeOrReference.test(text)) count++;
  return count > MOST_MARKUP;
}

function tooMuchMarkup(source: string, start: number): Error {
  return new ArgumentOutOfRangeException(
    `An entry at or after line ${lineAt(source, start)} has more than 200,000 tags, attributes and references.`,
  );
}

function parsePiece(source: string, start: number, end: number): Entry[] {
  const opening = start === 0 ? "" : ROOT_START;
  const xml = opening + source.slice(start, end) + (end === source.length ? "" : ROOT_END);
  const offset = start - opening.length;
  const root = parseRoot(xml, (position, cause) => invalidResx(source, offset + position, cause));
  return childElements(root).map((element) => ({ element, xml, position: offset + element.start }));
}

/** The library reads a document type as a whole and never expands or fetches what it declares. */
function parseRoot(xml: string, fault: (position: number, cause: string) => Error): XmlElement {
  const forbidden = xml.search(/[^\t\n\r -\ufffd]/);
  if (forbidden >= 0) throw fault(forbidden, `it has the character ${quote(xml[forbidden])}, which XML forbids`);
  let root: XmlElement;
  try {
    root = parseXml(standInFor(xml), OPTIONS).root as XmlElement;
  } catch (error) {
    const { message, pos: position } = error as Partial<XmlError>;
    if (position === undefined)
      throw fault(xml.indexOf(ROOT_START) + ROOT_START.length, "its elements are nested too deeply");
    throw fault(position, `${message?.split(" (line ")[0]}`);
  }
  if (root.name !== "root") throw fault(root.start, `expected <root>, but got ${quote(root.name)}`);
  return root;
}

export function childElements(parent: XmlElement): XmlElement[] {
  return parent.children.filter((child) => child instanceof XmlElement);
}

/** The text of an attribute, as it is written. */
export function attributeOf(element: XmlElement, name: string, xml: string): string | undefined {
  const attribute = /\s+([^\s=>]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
  attribute.lastIndex = element.start + `<${element.name}`.length;
  for (let match = attribute.exec(xml); match; match = attribute.exec(xml)) {
    const [, own, inDoubleQuotes, inSingleQuotes] = match;
    if (own === name) return withoutReferences(inDoubleQuotes ?? inSingleQuotes);
  }
  return undefined;
}

/** All the text below a node, without its comments and tags. */
export function textOf(node: XmlNode, xml: string): string {
  if (node instanceof XmlElement) return node.children.map((child) => textOf(child, xml)).join("");
  const written = xml.slice(node.start, node.end);
  if (node.type === XmlNode.TYPE_CDATA) return written.slice("<![CDATA[".length, -"]]>".length);
  return node.type === XmlNode.TYPE_TEXT ? withoutReferences(written) : "";
}

function withoutReferences(written: string): string {
  return written.replace(REFERENCE, (_, name: string) => referencedText(name));
}
