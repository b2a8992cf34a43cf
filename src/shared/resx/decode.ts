// Turns the bytes of an XML file into text, by its byte order mark or else by its declaration.
import { quote } from "../../ground/errors";
import { invalidResx } from "./invalid-resx";

/** How a file starts in each wide encoding: with a byte order mark, or with "<". The longer signs come first. */
const SIGNATURES: [encoding: string, start: number[]][] = [
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
  ["utf-16le", [0x3c, 0]],
  ["utf-16be", [0, 0x3c]],
  ["utf-8", [0xef, 0xbb, 0xbf]],
];

const REPLACEMENT_CHARACTER = "\ufffd";

export function decodeXml(bytes: Uint8Array): string {
  const signed = SIGNATURES.find(([, start]) => start.every((byte, index) => bytes[index] === byte));
  const encoding = signed?.[0] ?? declaredEncoding(bytes);
  if (encoding.startsWith("utf-32")) return fromUtf32(bytes, encoding === "utf-32le");
  // TextDecoder takes these names for windows-1252, and .NET does not.
  if (/^(iso[-_]8859-1|latin1)$/.test(encoding)) return fromLatin1(bytes);
  return decode(bytes, encoding);
}

function declaredEncoding(bytes: Uint8Array): string {
  const declared = /^<\?xml[^>]*?encoding\s*=\s*["']([^"']+)/.exec(fromLatin1(bytes.subarray(0, 200)))?.[1];
  // A declaration that reads as single bytes is no UTF-16, whatever it says: .NET's StringWriter leaves such files.
  return declared === undefined || /^(utf-?(16|32)|unicode|(us-)?ascii)/i.test(declared)
    ? "utf-8"
    : declared.toLowerCase();
}

function decode(bytes: Uint8Array, encoding: string): string {
  // Decoding as a stream goes round a shortcut of Node 20 and 22 that reads windows-1252 as Latin-1.
  const read = (decoder: TextDecoder) => decoder.decode(bytes, { stream: true }) + decoder.decode();
  const strict = strictDecoder(encoding);
  try {
    return read(strict);
  } catch {
    const text = read(new TextDecoder(encoding));
    throw invalidResx(
      text,
      text.indexOf(REPLACEMENT_CHARACTER),
      `it has bytes that are no ${encoding}. Save it as UTF-8, or name its encoding in its XML declaration`,
    );
  }
}

function strictDecoder(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw invalidResx("", 0, `this runtime has no encoding ${quote(encoding)}. Save it as UTF-8`);
  }
}

function fromLatin1(bytes: Uint8Array): string {
  return fromCodeUnits(new Uint16Array(bytes));
}

function fromUtf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const units = new Uint16Array(Math.ceil(bytes.length / 2));
  let length = 0;
  for (let offset = 0; offset < bytes.length; offset += 4) {
    const code = offset + 4 <= bytes.length ? view.getUint32(offset, isLittleEndian) : Infinity;
    if (code > 0x10ffff) throw invalidResx(fromCodeUnits(units), length, "it has bytes that are no UTF-32");
    const character = String.fromCodePoint(code);
    for (let index = 0; index < character.length; index++) units[length++] = character.charCodeAt(index);
  }
  return fromCodeUnits(units.subarray(0, length));
}

function fromCodeUnits(units: Uint16Array): string {
  return new TextDecoder("utf-16le").decode(units);
}
