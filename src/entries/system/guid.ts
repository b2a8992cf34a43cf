import { CHECKED } from "../../core/dates/construction";
import type { DateTimeOffset } from "../../core/dates/date-time-offset";
import { checkRange, checkString, checkText, outOfRange } from "../../ground/checks";
import { Code } from "../../ground/code";
import { codesOf, textOfCodes } from "../../ground/code-lists";
import type { Provider } from "../../ground/culture-data";
import { InvalidOperationException, OverflowException, quote, tagOf, wrongArgument } from "../../ground/errors";
import { isOfType, LibraryObject } from "../../ground/library-object";
import { hyphenated, isGuidFormat, readGuid, TOO_LARGE, writeGuid } from "./guid-text";
import { isParsable, notA } from "./input";

/** Bytes, as a `Uint8Array` or as an array of numbers. */
type Bytes = Uint8Array | readonly number[];

/** Places in the text of the `D` layout: of two digits, and of each byte in the two orders. */
const VERSION_PLACE = 14;
const VARIANT_PLACE = 19;
const BIG_ENDIAN_PLACES = [0, 2, 4, 6, 9, 11, 14, 16, 19, 21, 24, 26, 28, 30, 32, 34];
const LITTLE_ENDIAN_PLACES = [6, 4, 2, 0, 11, 9, 16, 14, 19, 21, 24, 26, 28, 30, 32, 34];
const EMPTY = "00000000-0000-0000-0000-000000000000";
const DIGITS = "0123456789abcdef";

/**
 * A globally unique identifier. It formats in a template, with `N`, `D`, `B`, `P` or `X`.
 * @example
 * Guid.Parse("{0F8FAD5B-D9CB-469F-A165-70867728950E}").ToString("N"); // "0f8fad5bd9cb469fa16570867728950e"
 */
export class Guid extends LibraryObject {
  /** @internal In the `D` layout. */
  declare readonly _text: string;

  /** Reads any of the five layouts, as `Parse` does. With no argument it is `Guid.Empty`, not a new identifier. */
  constructor(text?: string);
  /** From 16 bytes in the order of `ToByteArray`. */
  constructor(bytes: Bytes, bigEndian?: boolean);
  /** From its fields: 32 bits, twice 16 bits, and eight bytes, which may be one array. */
  constructor(first: number, second: number, third: number, ...bytes: number[] | [Bytes]);
  /** @internal */
  constructor(checked: typeof CHECKED, value: string);
  constructor(...parts: unknown[]) {
    super();
    this._text = parts[0] === CHECKED ? (parts[1] as string) : valueOfArguments(parts);
  }

  /** The identifier whose bits are all zero. */
  static get Empty(): Guid {
    return constantOf("0");
  }

  /** The identifier whose bits are all one. */
  static get AllBitsSet(): Guid {
    return constantOf("f");
  }

  /** A random identifier of version 4. In a runtime without `crypto` it is an `InvalidOperationException`. */
  static NewGuid(): Guid {
    return guidOf(randomValue());
  }

  /** A random identifier of version 7, which starts with a time and so sorts by it. The time is now by default. */
  static CreateVersion7(timestamp?: DateTimeOffset): Guid {
    if (timestamp !== undefined && !isOfType(timestamp, "DateTimeOffset")) {
      throw wrongArgument("the timestamp", "a DateTimeOffset", timestamp);
    }
    const milliseconds = timestamp?.ToUnixTimeMilliseconds() ?? Date.now();
    if (milliseconds < 0) throw outOfRange("the timestamp", "in 1970 or later", timestamp?.toJSON());
    const time = hexadecimal(milliseconds, 12);
    return guidOf(`${time.slice(0, 8)}-${time.slice(8)}-7${randomValue().slice(VERSION_PLACE + 1)}`);
  }

  /** Reads any of the five layouts. Any other text is a `FormatException`. As in .NET, the provider plays no part. */
  static Parse(text: string, _provider?: Provider | null): Guid {
    return parse(text, undefined);
  }

  /** Reads the one layout that `format` names. */
  static ParseExact(text: string, format: string): Guid {
    return parse(text, checkString("the format", format));
  }

  /** As `Parse`, but gives `undefined` in the place of an error. */
  static TryParse(text: string | null | undefined, _provider?: Provider | null): Guid | undefined {
    return tryParse(text, undefined);
  }

  /** As `ParseExact`, but gives `undefined` in the place of an error, also for an unknown format. */
  static TryParseExact(text: string | null | undefined, format: string | null | undefined): Guid | undefined {
    return isGuidFormat(format) ? tryParse(text, format) : undefined;
  }

  /** The four bits that say how the identifier was made: 4 for a random one. */
  get Version(): number {
    return digitAt(this._text, VERSION_PLACE);
  }

  /** The four bits that start with the variant: 8 to 11 for the usual one. */
  get Variant(): number {
    return digitAt(this._text, VARIANT_PLACE);
  }

  /** The 16 bytes. .NET puts the low byte of the first three fields first; `bigEndian` gives the order of the text. */
  ToByteArray(bigEndian = false): Uint8Array {
    const places = bigEndian ? BIG_ENDIAN_PLACES : LITTLE_ENDIAN_PLACES;
    const bytes = new Uint8Array(places.length);
    for (let index = 0; index < places.length; index++) {
      bytes[index] = digitAt(this._text, places[index]) * 16 + digitAt(this._text, places[index] + 1);
    }
    return bytes;
  }

  /** Whether `other` is the same identifier. `===` only tells whether it is the same object. */
  Equals(other: unknown): boolean {
    return isGuid(other) && other._text === this._text;
  }

  /** -1, 0 or 1, in the order of the texts. `null` comes first. */
  CompareTo(other: Guid | null): number {
    if (other === null) return 1;
    if (!isGuid(other)) throw wrongArgument("the other value", "a Guid", other);
    if (this._text === other._text) return 0;
    return this._text < other._text ? -1 : 1;
  }

  /** The text in small letters: `N` is digits alone, `D` (the default) has hyphens, `B` braces, `P` parentheses. */
  ToString(format?: string | null, _provider?: Provider | null): string {
    if (format == null || format === "") return this._text;
    return writeGuid(this._text, checkString("the format", format));
  }

  /** The `D` layout. */
  toString(): string {
    return this._text;
  }

  /** The `D` layout, as `System.Text.Json` writes it. */
  toJSON(): string {
    return this._text;
  }

  /** @internal */
  get _typeName(): "Guid" {
    return "Guid";
  }

  /** @internal */
  _describe(): string {
    return this._text;
  }
}

function guidOf(value: string): Guid {
  return new Guid(CHECKED, value);
}

/** The first test is the quick one. The second knows a value of the other build. */
function isGuid(value: unknown): value is Guid {
  return value instanceof Guid || isOfType<Guid>(value, "Guid");
}

function digitAt(value: string, place: number): number {
  const code = value.charCodeAt(place);
  return code >= Code.SmallA ? code - Code.SmallA + 10 : code - Code.Zero;
}

const constants: Record<string, Guid | undefined> = {};

function constantOf(digit: string): Guid {
  constants[digit] ??= Object.freeze(new Guid(digit.repeat(32)));
  return constants[digit];
}

function tryParse(text: unknown, format: string | undefined): Guid | undefined {
  const value = isParsable(text) ? readGuid(text, format) : undefined;
  return value === undefined || value === TOO_LARGE ? undefined : guidOf(value);
}

function parse(text: string, format: string | undefined): Guid {
  const guid = tryParse(checkText("the text", text), format);
  if (guid) return guid;
  throw notAGuid(text, format);
}

function notAGuid(text: string, format = "D"): Error {
  return notA("Guid", text, `hexadecimal digits laid out as ${writeGuid(EMPTY, format)}`);
}

function valueOfArguments(parts: unknown[]): string {
  const [first, bigEndian] = parts;
  if (parts.length === 0) return EMPTY;
  if (typeof first === "string") return valueOfText(first);
  if (typeof first === "number") return valueOfFields(parts);
  return valueOfBytes(checkBytes(first, 16), bigEndian ? BIG_ENDIAN_PLACES : LITTLE_ENDIAN_PLACES);
}

function valueOfText(text: string): string {
  const value = readGuid(checkText("the text", text));
  if (value === undefined) throw notAGuid(text);
  if (value === TOO_LARGE) throw new OverflowException(`A number in the Guid ${quote(text)} is too large.`);
  return value;
}

function valueOfFields([first, second, third, ...rest]: unknown[]): string {
  const bytes = [...checkBytes(rest.length === 1 ? rest[0] : rest, 8)].map((byte) => hexadecimal(byte, 2));
  return hyphenated(digitsOfField(first, 32) + digitsOfField(second, 16) + digitsOfField(third, 16) + bytes.join(""));
}

/** A field may be signed or unsigned. */
function digitsOfField(field: unknown, bits: number): string {
  const value = checkRange("a field", field, -(2 ** (bits - 1)), 2 ** bits - 1);
  return hexadecimal(value < 0 ? value + 2 ** bits : value, bits / 4);
}

function checkBytes(bytes: unknown, count: number): Bytes {
  const isList = Array.isArray(bytes) || bytes instanceof Uint8Array || tagOf(bytes) === "Uint8Array";
  if (!isList || (bytes as Bytes).length !== count) throw wrongArgument("the bytes", `an array of ${count}`, bytes);
  for (let index = 0; index < count; index++) checkRange("a byte", (bytes as Bytes)[index], 0, 255);
  return bytes as Bytes;
}

function hexadecimal(value: number, width: number): string {
  return value.toString(16).padStart(width, "0");
}

/** Every value that is made of bytes fills these anew. */
const valueCodes = /* @__PURE__ */ codesOf(EMPTY);

function valueOfBytes(bytes: Bytes, places: number[]): string {
  for (let index = 0; index < places.length; index++) {
    valueCodes[places[index]] = DIGITS.charCodeAt(bytes[index] >> 4);
    valueCodes[places[index] + 1] = DIGITS.charCodeAt(bytes[index] & 15);
  }
  return textOfCodes(valueCodes);
}

/** Random but for its version, 4, and the two bits that mark the variant of RFC 9562. */
function randomValue(): string {
  const source = secureRandom();
  // This is many times as fast, but a page has it only over HTTPS.
  if (source.randomUUID) return source.randomUUID();
  const bytes = source.getRandomValues(new Uint8Array(16));
  bytes[6] = 0x40 | (bytes[6] & 0x0f);
  bytes[8] = 0x80 | (bytes[8] & 0x3f);
  return valueOfBytes(bytes, BIG_ENDIAN_PLACES);
}

interface RandomSource {
  getRandomValues(bytes: Uint8Array<ArrayBuffer>): Uint8Array;
  randomUUID?(): string;
}

let spareRandom: RandomSource | undefined;

/** `Guid`, with a source of random bytes for a runtime that has no global one. */
export function guidWithRandom(source: RandomSource): typeof Guid {
  spareRandom = source;
  return Guid;
}

function secureRandom(): RandomSource {
  const { crypto } = globalThis;
  const source = typeof crypto?.getRandomValues === "function" ? crypto : spareRandom;
  if (source) return source;
  throw new InvalidOperationException("This runtime has no crypto.getRandomValues, which a new Guid needs.");
}
