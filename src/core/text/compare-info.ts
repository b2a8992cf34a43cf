import { identifierOf } from "../../cultures/culture-facts";
import { checkString } from "../../ground/checks";
import { checkName } from "../../ground/culture-name";
import { CompareOptions } from "../../ground/enums";
import { wrongArgument } from "../../ground/errors";
import { isOfType, LibraryObject } from "../../ground/library-object";
import { hasAffix } from "./affixes";
import { compareTexts, type OptionalText } from "./compare-texts";
import { checkCompareOptions, checkSearchOptions, type Search } from "./options";
import { portion, searchBackward, searchForward } from "./ranges";

/**
 * Compares and searches texts in a culture's order. Get one from `CultureInfo.CompareInfo`.
 * @example
 * CultureInfo.GetCultureInfo("sv-SE").CompareInfo.Compare("ä", "z"); // 1
 */
export class CompareInfo extends LibraryObject {
  /** The name of the culture, with its sort order if it has one: `"de-DE_phoneb"`. */
  declare readonly Name: string;

  /** @internal */
  constructor(name: string) {
    super();
    this.Name = checkString("the culture's name", name);
  }

  /** The comparer of a culture. A malformed name is a `CultureNotFoundException`. */
  static GetCompareInfo(name: string): CompareInfo {
    return compareInfoOf(checkName(name));
  }

  /** The Windows identifier of the culture. */
  get LCID(): number {
    return identifierOf(this.Name);
  }

  /** Negative if `left` comes first, zero if the two are equal, else positive. `null` comes before any text. */
  Compare(left: OptionalText, right: OptionalText, options?: CompareOptions): number;
  /** Compares the rest of each text from an offset. */
  Compare(
    left: OptionalText,
    leftOffset: number,
    right: OptionalText,
    rightOffset: number,
    options?: CompareOptions,
  ): number;
  /** Compares a part of each text. A part outside its text is an `ArgumentOutOfRangeException`. */
  Compare(
    left: OptionalText,
    leftOffset: number,
    leftLength: number,
    right: OptionalText,
    rightOffset: number,
    rightLength: number,
    options?: CompareOptions,
  ): number;
  Compare(left: OptionalText, ...rest: unknown[]): number {
    if (typeof rest[0] !== "number") return compareWhole(this.Name, left, rest[0], rest[1]);
    if (typeof rest[1] !== "number") {
      const [leftOffset, right, rightOffset, options] = rest;
      return compareWhole(this.Name, partOf(left, leftOffset), partOf(right, rightOffset), options);
    }
    const [leftOffset, leftLength, right, rightOffset, rightLength, options] = rest;
    const leftPart = partOf(left, leftOffset, leftLength);
    return compareWhole(this.Name, leftPart, partOf(right, rightOffset, rightLength), options);
  }

  /**
   * The index of the first match, or -1. The last number is always the options, so a start index needs them after it.
   * @example
   * compareInfo.IndexOf("Crème", "E", CompareOptions.IgnoreCase); // 4
   */
  IndexOf(source: string, value: string, options?: CompareOptions): number;
  /** The first match from `startIndex` on. */
  IndexOf(source: string, value: string, startIndex: number, options: CompareOptions): number;
  /** The first match in `count` characters from `startIndex` on. */
  IndexOf(source: string, value: string, startIndex: number, count: number, options: CompareOptions): number;
  IndexOf(source: string, value: string, ...rest: (number | undefined)[]): number {
    const search = searchFor(this.Name, source, value, lastOf(rest));
    return searchForward(source, search, beforeLast(rest, 0), beforeLast(rest, 1));
  }

  /** The index of the last match, or -1. The last number is always the options, so a start index needs them after it. */
  LastIndexOf(source: string, value: string, options?: CompareOptions): number;
  /** The last match that ends at `startIndex` or before. */
  LastIndexOf(source: string, value: string, startIndex: number, options: CompareOptions): number;
  /** The last match in the `count` characters that end at `startIndex`. */
  LastIndexOf(source: string, value: string, startIndex: number, count: number, options: CompareOptions): number;
  LastIndexOf(source: string, value: string, ...rest: (number | undefined)[]): number {
    const search = searchFor(this.Name, source, value, lastOf(rest));
    return searchBackward(source, search, beforeLast(rest, 0), beforeLast(rest, 1));
  }

  /** Whether `source` starts with a text that equals `prefix`. */
  IsPrefix(source: string, prefix: string, options?: CompareOptions): boolean {
    // .NET does not look at the options of an empty prefix or suffix.
    return hasAffix("start", source, searchFor(this.Name, source, prefix, prefix === "" ? undefined : options));
  }

  /** Whether `source` ends with a text that equals `suffix`. */
  IsSuffix(source: string, suffix: string, options?: CompareOptions): boolean {
    return hasAffix("end", source, searchFor(this.Name, source, suffix, suffix === "" ? undefined : options));
  }

  /** Whether `other` is a `CompareInfo` with the same name. */
  Equals(other: unknown): boolean {
    return isOfType<CompareInfo>(other, "CompareInfo") && other.Name === this.Name;
  }

  /** `"CompareInfo - de-DE"`. */
  ToString(): string {
    return `CompareInfo - ${this.Name}`;
  }

  /** The same as `ToString`. */
  toString(): string {
    return this.ToString();
  }

  /** @internal */
  get _typeName(): "CompareInfo" {
    return "CompareInfo";
  }

  /** @internal */
  _describe(): string {
    return JSON.stringify(this.Name);
  }
}

function compareInfoOf(name: string): CompareInfo {
  return new CompareInfo(name);
}

function compareWhole(culture: string, left: unknown, right: unknown, options: unknown = CompareOptions.None): number {
  return compareTexts(left, right, culture, checkCompareOptions(options));
}

/** The only part of `null` is the empty one, which is still `null`. */
function partOf(text: unknown, offset: unknown, length?: unknown): OptionalText {
  const part = portion(checkString("a text", text ?? ""), offset, length);
  return text == null ? null : part;
}

/** `numbers` are the arguments after the two texts, of which the options are the last. */
function lastOf(numbers: (number | undefined)[]): number | undefined {
  if (numbers.length > 3) throw wrongArgument("the number of arguments", "at most 5", numbers.length + 2);
  return numbers.length === 0 ? undefined : numbers[numbers.length - 1];
}

function beforeLast(numbers: (number | undefined)[], place: number): number | undefined {
  return place < numbers.length - 1 ? numbers[place] : undefined;
}

function searchFor(culture: string, source: unknown, value: unknown, options: unknown): Search {
  checkString("source", source);
  return { value: checkString("value", value), culture, options: checkSearchOptions(options ?? CompareOptions.None) };
}
