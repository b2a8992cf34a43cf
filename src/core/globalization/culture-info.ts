import {
  CUSTOM_IDENTIFIER,
  identifierOf,
  isKnownName,
  listedNames,
  modernName,
  nameOfIdentifier,
  shortestCode,
  specificName,
  threeLetterCode,
} from "../../cultures/culture-facts";
import { currentCultures } from "../../cultures/provider";
import { forgetCultures } from "../../cultures/registry";
import { CULTURES, remember } from "../../ground/cache";
import { checkRange, checkString } from "../../ground/checks";
import type { DateData, NumberData, Provider } from "../../ground/culture-data";
import { checkName, languageOf, parentOf, regionOf, spellName, withoutSortSuffix } from "../../ground/culture-name";
import { CultureTypes } from "../../ground/enums";
import { CultureNotFoundException, quote, wrongArgument } from "../../ground/errors";
import { hostLocale } from "../../ground/intl/formatters";
import { isOfType, type LibraryObject } from "../../ground/library-object";
import { shared } from "../../ground/state";
import { VERSION } from "../../ground/version";
import type { Calendar } from "../calendars/calendar-base";
import { calendarNamed } from "../calendars/calendar-classes";
import { CompareInfo } from "../text/compare-info";
import { TextInfo } from "../text/text-info";
import { asReadOnly, frozenCopy, Writable } from "../writable";
import { DateTimeFormatInfo } from "./date-time-format-info";
import { describeName } from "./format-info";
import { knownName } from "./known-names";
import { NumberFormatInfo } from "./number-format-info";
import { instanceNamed, sharedInstances } from "./shared-instances";

const LARGEST_INT32 = 0x7fffffff;
const UNITED_STATES_KEYBOARD = 1033;
/** Every flag of `CultureTypes`. */
const ALL_TYPES = 127;

/**
 * A culture: its names, and how it writes, reads and compares. `new` and `Clone()` give a writable one, and
 * `GetCultureInfo` a shared, read-only one.
 *
 * @example
 * const culture = new CultureInfo("de-CH");
 * culture.NumberFormat.CurrencySymbol = "Fr.";
 * formatNumber(20, "C", culture); // "Fr. 20.00"
 */
export class CultureInfo extends Writable {
  /** @internal With any sort suffix. */
  _name: string;
  /** @internal */
  _numberFormat: NumberFormatInfo;
  /** @internal */
  _dateTimeFormat: DateTimeFormatInfo;
  /** @internal */
  _textInfo: TextInfo;
  /** @internal */
  _useUserOverride: boolean;

  /** Takes a name in any case, or an LCID. A malformed name or an unknown LCID is a `CultureNotFoundException`. */
  constructor(nameOrIdentifier: string | number, useUserOverride = true) {
    super();
    this._name = nameOf(nameOrIdentifier);
    this._numberFormat = new NumberFormatInfo()._bind(this._name);
    this._dateTimeFormat = new DateTimeFormatInfo()._bind(this._name);
    this._textInfo = new TextInfo(this._name);
    this._useUserOverride = useUserOverride;
  }

  /** The culture that is the same everywhere and always, for text that programs read. Its name is empty. */
  static get InvariantCulture(): CultureInfo {
    return sharedCulture("");
  }

  /** The host's locale. */
  static get InstalledUICulture(): CultureInfo {
    return sharedCulture(hostLocale());
  }

  /** What a call without a provider uses. It starts as the host's locale, and can be set to a culture or a name. */
  static get CurrentCulture(): CultureInfo {
    return toCulture("CurrentCulture", currentCultures().formatCulture ?? hostLocale());
  }
  static set CurrentCulture(value: CultureInfo | string) {
    currentCultures().formatCulture = toCulture("CurrentCulture", value);
  }

  /** The language of resources and of `DisplayName`. It starts as the host's locale. */
  static get CurrentUICulture(): CultureInfo {
    return currentUICulture();
  }
  static set CurrentUICulture(value: CultureInfo | string) {
    currentCultures().uiCulture = toCulture("CurrentUICulture", value);
  }

  /** The current culture outside any `withCulture`. It is `null` while that is the host's locale. */
  static get DefaultThreadCurrentCulture(): CultureInfo | null {
    return optionalCulture(shared().formatCulture ?? null) ?? null;
  }
  static set DefaultThreadCurrentCulture(value: CultureInfo | string | null) {
    shared().formatCulture = optionalCulture(value);
  }

  /** The current UI culture outside any `withCulture`. It is `null` while that is the host's locale. */
  static get DefaultThreadCurrentUICulture(): CultureInfo | null {
    return optionalCulture(shared().uiCulture ?? null) ?? null;
  }
  static set DefaultThreadCurrentUICulture(value: CultureInfo | string | null) {
    shared().uiCulture = optionalCulture(value);
  }

  /**
   * The shared, read-only culture of a name or an LCID. With `predefinedOnly`, a name that is neither .NET's nor
   * registered is a `CultureNotFoundException`.
   */
  static GetCultureInfo(nameOrIdentifier: string | number, predefinedOnly?: boolean): CultureInfo {
    // .NET has an overload that takes a second culture to sort by.
    if (typeof predefinedOnly === "string") throw wrongArgument("predefinedOnly", "true or false", predefinedOnly);
    const name = typeof nameOrIdentifier === "number" ? nameOf(nameOrIdentifier) : nameOrIdentifier;
    const culture = sharedCulture(name);
    if (predefinedOnly && !isKnownName(culture.Name) && !shared().registered.get(culture.Name)) {
      throw new CultureNotFoundException(`${quote(name)} is not a predefined culture.`);
    }
    return culture;
  }

  /** As `GetCultureInfo`, but it refuses .NET's own names that are no language tags: zh-CHS, zh-CHT and sorts. */
  static GetCultureInfoByIetfLanguageTag(name: string): CultureInfo {
    const culture = sharedCulture(name);
    const isKnownSort = culture._name !== culture.Name && culture.LCID !== CUSTOM_IDENTIFIER;
    if (isKnownSort || name !== modernName(name)) {
      throw new CultureNotFoundException(`${quote(name)} is not an IETF language tag.`);
    }
    return culture;
  }

  /** A writable culture with a region: "de" gives de-DE. A neutral culture that has none gives the invariant one. */
  static CreateSpecificCulture(name: string): CultureInfo {
    // .NET tries the language alone when the whole name is malformed.
    const culture = writableCulture(spellName(checkString("the culture name", name)) ?? name.split("-")[0]);
    return culture.IsNeutralCulture ? writableCulture(specificName(culture.Name)) : culture;
  }

  /** The cultures that .NET lists, by name. The invariant one counts as neutral. */
  static GetCultures(types: CultureTypes): CultureInfo[] {
    checkRange("types", types, 1, ALL_TYPES);
    const wanted = listedNames().filter((name) => (types & neutralOrSpecific(!regionOf(name))) !== 0);
    return wanted.sort().map(writableCulture);
  }

  /** A read-only copy, or the culture itself if it is read-only already. */
  static ReadOnly(culture: CultureInfo): CultureInfo {
    return asReadOnly(culture);
  }

  /** The name as .NET spells it, such as `"zh-Hant-TW"`. A specific culture's has no sort suffix. */
  get Name(): string {
    const hasSortSuffix = this._name.indexOf("_") >= 0;
    return hasSortSuffix && !this.IsNeutralCulture ? withoutSortSuffix(this._name) : this._name;
  }

  /** The name, with zh-Hans and zh-Hant for the old zh-CHS and zh-CHT. */
  get IetfLanguageTag(): string {
    return modernName(this.Name);
  }

  /** Whether this is a language with no region, such as "de". The invariant culture is not. */
  get IsNeutralCulture(): boolean {
    return this._name !== "" && !regionOf(this._name);
  }

  /** Whether it is neutral or specific, with `UserCustomCulture` if it has no LCID of its own. */
  get CultureTypes(): CultureTypes {
    const custom = this.LCID === CUSTOM_IDENTIFIER ? CultureTypes.UserCustomCulture : 0;
    return neutralOrSpecific(this.IsNeutralCulture) | custom;
  }

  /** The next more general culture: de-CH gives de, and de gives the invariant culture. */
  get Parent(): CultureInfo {
    const parent = parentOf(this._name);
    return parent ? writableCulture(parent) : sharedCulture("");
  }

  /** Windows' number for the culture, such as 1033 for en-US. It is 4096 for every culture that has none. */
  get LCID(): number {
    return identifierOf(this._name);
  }

  /** The LCID, or that of en-US for a culture that has none. */
  get KeyboardLayoutId(): number {
    return this.LCID === CUSTOM_IDENTIFIER ? UNITED_STATES_KEYBOARD : this.LCID;
  }

  /** The culture's name in English: "German (Switzerland)". */
  get EnglishName(): string {
    return nameIn("en", this);
  }

  /** The culture's name in its own language: "Deutsch (Schweiz)". */
  get NativeName(): string {
    return nameIn(this.Name, this);
  }

  /** The culture's name in the language of `CurrentUICulture`. */
  get DisplayName(): string {
    return nameIn(currentUICulture().Name, this);
  }

  /** The language's code, such as `"de"`. It has three letters for a language that has no shorter one. */
  get TwoLetterISOLanguageName(): string {
    return this._name ? languageOf(this._name) : "iv";
  }

  /** The language's code in ISO 639-2, such as `"deu"`. It is empty for an unknown language. */
  get ThreeLetterISOLanguageName(): string {
    return this._name ? threeLetterCode(languageOf(this._name)) : "ivl";
  }

  /** What the constructor was given. Only Windows has user overrides, so it changes nothing. */
  get UseUserOverride(): boolean {
    return this._useUserOverride;
  }

  /** How the culture writes numbers. An object that is assigned is shared, not copied. */
  get NumberFormat(): NumberFormatInfo {
    return this._numberFormat;
  }
  set NumberFormat(value: NumberFormatInfo) {
    checkType("NumberFormat", "NumberFormatInfo", value);
    this._checkWritable("NumberFormat");
    this._numberFormat = value;
  }

  /** How the culture writes dates and times. An object that is assigned is shared, not copied. */
  get DateTimeFormat(): DateTimeFormatInfo {
    return this._dateTimeFormat;
  }
  set DateTimeFormat(value: DateTimeFormatInfo) {
    checkType("DateTimeFormat", "DateTimeFormatInfo", value);
    this._checkWritable("DateTimeFormat");
    this._dateTimeFormat = value;
  }

  /** The default calendar. `DateTimeFormat.Calendar` is the one in use. */
  get Calendar(): Calendar {
    return ownDates(this)._defaultCalendar();
  }

  /** The calendars that `DateTimeFormat.Calendar` can be set to, the default one first. */
  get OptionalCalendars(): Calendar[] {
    return ownDates(this)._calendarNames().map(calendarNamed);
  }

  /** The culture's casing, list separator and writing direction. */
  get TextInfo(): TextInfo {
    return this._textInfo;
  }

  /** Compares and searches texts in the culture's order. */
  get CompareInfo(): CompareInfo {
    return instanceNamed(COMPARE_INFOS, this._name);
  }

  /** `NumberFormat` for `"NumberFormatInfo"`, `DateTimeFormat` for `"DateTimeFormatInfo"`, and otherwise `null`. */
  GetFormat(type: string): unknown {
    if (type === "NumberFormatInfo") return this._numberFormat;
    return type === "DateTimeFormatInfo" ? this._dateTimeFormat : null;
  }

  /** Makes names and read-only cultures ask Intl again, as after a polyfill was loaded. Registered data stays. */
  ClearCachedData(): void {
    shared().hostLocale = undefined;
    shared().formatters.clear();
    forgetCultures();
  }

  /** Whether the other is a culture of the same name and sort. As in .NET, changed properties do not count. */
  Equals(other: unknown): boolean {
    return isOfType<CultureInfo>(other, "CultureInfo") && other._name === this._name;
  }

  /** A whole number that is the same for equal cultures. As in .NET, it is not for storing. */
  GetHashCode(): number {
    let hash = 0;
    for (const character of this._name) hash = (hash * 31 + character.charCodeAt(0)) % LARGEST_INT32;
    return hash;
  }

  /** The name, with any sort suffix: `"de-DE_phoneb"`. */
  ToString(): string {
    return this._name;
  }

  /** The same as `ToString()`. */
  toString(): string {
    return this._name;
  }

  /** The name. For all of a culture's data, use `cultureData`. */
  toJSON(): string {
    return this._name;
  }

  /** @internal */
  get _typeName(): string {
    return "CultureInfo";
  }

  /** @internal */
  _describe(): string {
    return describeName(this._name);
  }

  /** @internal */
  _numbers(): NumberData {
    return this._numberFormat._numbers();
  }

  /** @internal */
  _dates(): DateData {
    return this._dateTimeFormat._dates();
  }

  /** @internal */
  _copy(isReadOnly: boolean): this {
    const copy = super._copy(isReadOnly);
    const copyOf = isReadOnly ? frozenCopy : writableCopy;
    copy._numberFormat = copyOf(this._numberFormat);
    copy._dateTimeFormat = copyOf(this._dateTimeFormat);
    copy._textInfo = copyOf(this._textInfo);
    return copy;
  }
}

const INSTANCES = /* @__PURE__ */ sharedInstances((name) => frozenCopy(new CultureInfo(name, false)));
const COMPARE_INFOS = /* @__PURE__ */ sharedInstances((name) => new CompareInfo(name));
const spellings = /* @__PURE__ */ new Map<string, string>();

function sharedCulture(name: string): CultureInfo {
  return instanceNamed(INSTANCES, name);
}

function writableCulture(name: string): CultureInfo {
  return new CultureInfo(name);
}

function writableCopy<Part extends Writable>(part: Part): Part {
  return part.Clone();
}

/** A culture as it is, or the read-only one of a name. `name` is the argument's, for an error. */
export function toCulture(name: string, value: Provider): CultureInfo {
  return typeof value === "string" ? sharedCulture(value) : checkType<CultureInfo>(name, "CultureInfo", value);
}

function optionalCulture(value: Provider | null): CultureInfo | undefined {
  return value === null ? undefined : toCulture("the culture", value);
}

function currentUICulture(): CultureInfo {
  return toCulture("CurrentUICulture", currentCultures().uiCulture ?? hostLocale());
}

function checkType<Type extends LibraryObject>(name: string, typeName: string, value: unknown): Type {
  if (!isOfType<Type>(value, typeName)) throw wrongArgument(name, `a ${typeName} of dotnet-culture ${VERSION}`, value);
  return value;
}

function neutralOrSpecific(isNeutral: boolean): CultureTypes {
  return isNeutral ? CultureTypes.NeutralCultures : CultureTypes.SpecificCultures;
}

/** The spelled name, with any sort suffix, of a name or an LCID. */
function nameOf(given: string | number): string {
  if (typeof given === "number") {
    const name = nameOfIdentifier(checkRange("the LCID", given, 1, LARGEST_INT32));
    if (name === undefined) throw new CultureNotFoundException(`No culture has the LCID ${given}.`);
    return name;
  }
  return spellings.get(given) ?? remember(CULTURES, spellings, given, spellingOf(given));
}

/** .NET drops a private part, writes a collation as a sort suffix of at most 8 characters, and prefers two letters. */
function spellingOf(given: string): string {
  const [withoutPrivatePart] = checkName(given).split("-x-");
  return withoutPrivatePart.replace(/(?:-u-co-|_)(\w{1,8})\w*$/, "_$1").replace(/^[a-z]{3}\b/, shortestCode);
}

/** A `DateTimeFormat` that was taken from another culture does not bring its calendars. */
function ownDates({ _dateTimeFormat, _name }: CultureInfo): DateTimeFormatInfo {
  return _dateTimeFormat._cultureName === _name ? _dateTimeFormat : DateTimeFormatInfo.GetInstance(_name);
}

function nameIn(locale: string, { IetfLanguageTag: tag }: CultureInfo): string {
  if (!tag) return "Invariant Language (Invariant Country)";
  return knownName(locale, "language", tag) ?? knownName("en", "language", tag) ?? tag;
}
