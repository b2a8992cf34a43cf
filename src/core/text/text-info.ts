import { identifierOf, listSeparator } from "../../cultures/culture-facts";
import { localeFact } from "../../cultures/intl/locale";
import { toLower, toTitleCase, toUpper } from "../../ground/casing";
import { checkString } from "../../ground/checks";
import { isOfType } from "../../ground/library-object";
import { asReadOnly, Writable } from "../writable";

const RIGHT_TO_LEFT_SCRIPT = /-(Arab|Adlm|Hebr)/;
const RIGHT_TO_LEFT_LANGUAGE = /^(ar|ckb|dv|fa|he|ks|lrc|mzn|ps|sd|syr|ug|ur|yi)(-|$)/;
const ANY_SCRIPT = /-[A-Z][a-z]{3}/;

/** What a name tells by itself, for the runtimes whose Intl does not know the direction. */
function isRightToLeftByName(name: string): boolean {
  return ANY_SCRIPT.test(name) ? RIGHT_TO_LEFT_SCRIPT.test(name) : RIGHT_TO_LEFT_LANGUAGE.test(name);
}

/**
 * A culture's casing, list separator and writing direction. Get one from `CultureInfo.TextInfo`.
 * @example
 * CultureInfo.GetCultureInfo("tr-TR").TextInfo.ToUpper("izmir"); // "İZMİR"
 */
export class TextInfo extends Writable {
  /** The name of the culture, without a sort order. */
  declare readonly CultureName: string;
  /** @internal Set only once the separator has been changed. */
  declare _listSeparator?: string;

  /** @internal */
  constructor(name: string) {
    super();
    this.CultureName = checkString("the culture's name", name).split("_")[0];
  }

  /** A read-only copy, or the object itself if it is read-only. */
  static ReadOnly(info: TextInfo): TextInfo {
    return asReadOnly(info);
  }

  /** The Windows identifier of the culture. */
  get LCID(): number {
    return identifierOf(this.CultureName);
  }

  /** What stands between the items of a list, as in a CSV file: `";"` in German. */
  get ListSeparator(): string {
    return this._listSeparator ?? listSeparator(this.CultureName);
  }

  set ListSeparator(value: string) {
    checkString("ListSeparator", value);
    this._checkWritable("ListSeparator");
    this._listSeparator = value;
  }

  /** Whether the culture writes from right to left, as Arabic and Hebrew do. */
  get IsRightToLeft(): boolean {
    if (isRightToLeftByName(this.CultureName)) return true;
    return localeFact<{ direction: string }>(this.CultureName, "TextInfo")?.direction === "rtl";
  }

  /** The text in capitals. Its length never changes, so "ß" stays as it is. */
  ToUpper(text: string): string {
    return toUpper(checkString("the text", text), this.CultureName);
  }

  /** The text in small letters. Its length never changes. */
  ToLower(text: string): string {
    return toLower(checkString("the text", text), this.CultureName);
  }

  /** Capitalizes each word. A word in capitals stays as it is: "the NATO summit" gives "The NATO Summit". */
  ToTitleCase(text: string): string {
    return toTitleCase(checkString("the text", text), this.CultureName);
  }

  /** Whether `other` is a `TextInfo` of the same culture. */
  Equals(other: unknown): boolean {
    return isOfType<TextInfo>(other, "TextInfo") && other.CultureName === this.CultureName;
  }

  /** `"TextInfo - de-DE"`. */
  ToString(): string {
    return `TextInfo - ${this.CultureName}`;
  }

  /** The same as `ToString`. */
  toString(): string {
    return this.ToString();
  }

  /** @internal */
  get _typeName(): "TextInfo" {
    return "TextInfo";
  }

  /** @internal */
  _describe(): string {
    return JSON.stringify(this.CultureName);
  }
}
