import { numberSection } from "../../cultures/export";
import { numbersOfCulture } from "../../cultures/number-data";
import { numberProperty } from "../../cultures/properties";
import { resolveProvider } from "../../cultures/provider";
import { NUMBER_CHECKS } from "../../cultures/validate";
import type { NumberData, NumberProperties, Provider } from "../../ground/culture-data";
import type { DigitShapes } from "../../ground/enums";
import { shared } from "../../ground/state";
import { asReadOnly, frozenCopy } from "../writable";
import { FormatInfo } from "./format-info";
import { instanceNamed, sharedInstances } from "./shared-instances";
import { numberVariant } from "./variants";

/**
 * How a culture writes numbers. A new one is a writable copy of the invariant culture's. An array that a property gives
 * is a copy, so assign it back after changing it.
 *
 * @example
 * const swiss = new NumberFormatInfo();
 * swiss.NumberGroupSeparator = "'";
 * formatNumber(1234.5, "N2", swiss); // "1'234.50"
 */
export class NumberFormatInfo extends FormatInfo<NumberProperties, NumberData> implements NumberProperties {
  /** The invariant culture's numbers, read-only. */
  static get InvariantInfo(): NumberFormatInfo {
    return infoOf("");
  }

  /** The current culture's numbers. */
  static get CurrentInfo(): NumberFormatInfo {
    return infoOf(null);
  }

  /** The numbers that a provider stands for: `GetInstance("de-DE")`. For `null`, the current culture's. */
  static GetInstance(provider: Provider | null | undefined): NumberFormatInfo {
    return infoOf(provider);
  }

  /** A read-only copy, or the object itself if it is read-only already. */
  static ReadOnly(info: NumberFormatInfo): NumberFormatInfo {
    return asReadOnly(info);
  }

  /** The decimal places of `F` and `N` without a precision, from 0 to 99. */
  get NumberDecimalDigits(): number {
    return this._get("NumberDecimalDigits");
  }
  set NumberDecimalDigits(value: number) {
    this._set("NumberDecimalDigits", value);
  }

  /** What stands before the fraction of a number. It cannot be empty. */
  get NumberDecimalSeparator(): string {
    return this._get("NumberDecimalSeparator");
  }
  set NumberDecimalSeparator(value: string) {
    this._set("NumberDecimalSeparator", value);
  }

  /** What stands between the groups of a number's digits. */
  get NumberGroupSeparator(): string {
    return this._get("NumberGroupSeparator");
  }
  set NumberGroupSeparator(value: string) {
    this._set("NumberGroupSeparator", value);
  }

  /** The sizes of those groups, from the right: `[3, 2]` gives 12,34,567. The last repeats, unless it is 0. */
  get NumberGroupSizes(): number[] {
    return this._get("NumberGroupSizes");
  }
  set NumberGroupSizes(value: number[]) {
    this._set("NumberGroupSizes", value);
  }

  /** How `N` shows a negative number, from 0 to 4: `(n)`, `-n`, `- n`, `n-` or `n -`. */
  get NumberNegativePattern(): number {
    return this._get("NumberNegativePattern");
  }
  set NumberNegativePattern(value: number) {
    this._set("NumberNegativePattern", value);
  }

  /** The decimal places of `C` without a precision, from 0 to 99. */
  get CurrencyDecimalDigits(): number {
    return this._get("CurrencyDecimalDigits");
  }
  set CurrencyDecimalDigits(value: number) {
    this._set("CurrencyDecimalDigits", value);
  }

  /** What stands before the fraction of an amount. It cannot be empty. */
  get CurrencyDecimalSeparator(): string {
    return this._get("CurrencyDecimalSeparator");
  }
  set CurrencyDecimalSeparator(value: string) {
    this._set("CurrencyDecimalSeparator", value);
  }

  /** What stands between the groups of an amount's digits. */
  get CurrencyGroupSeparator(): string {
    return this._get("CurrencyGroupSeparator");
  }
  set CurrencyGroupSeparator(value: string) {
    this._set("CurrencyGroupSeparator", value);
  }

  /** The sizes of an amount's groups, as in `NumberGroupSizes`. */
  get CurrencyGroupSizes(): number[] {
    return this._get("CurrencyGroupSizes");
  }
  set CurrencyGroupSizes(value: number[]) {
    this._set("CurrencyGroupSizes", value);
  }

  /** How `C` shows a negative amount, from 0 to 16: 0 is `($n)`, 1 is `-$n` and 8 is `-n $`. */
  get CurrencyNegativePattern(): number {
    return this._get("CurrencyNegativePattern");
  }
  set CurrencyNegativePattern(value: number) {
    this._set("CurrencyNegativePattern", value);
  }

  /** Where `C` puts the symbol, from 0 to 3: `$n`, `n$`, `$ n` or `n $`. */
  get CurrencyPositivePattern(): number {
    return this._get("CurrencyPositivePattern");
  }
  set CurrencyPositivePattern(value: number) {
    this._set("CurrencyPositivePattern", value);
  }

  /** The symbol that `C` writes, such as `"€"`. A neutral culture has `"¤"`. */
  get CurrencySymbol(): string {
    return this._get("CurrencySymbol");
  }
  set CurrencySymbol(value: string) {
    this._set("CurrencySymbol", value);
  }

  /** The decimal places of `P` without a precision, from 0 to 99. */
  get PercentDecimalDigits(): number {
    return this._get("PercentDecimalDigits");
  }
  set PercentDecimalDigits(value: number) {
    this._set("PercentDecimalDigits", value);
  }

  /** What stands before the fraction of a percentage. It cannot be empty. */
  get PercentDecimalSeparator(): string {
    return this._get("PercentDecimalSeparator");
  }
  set PercentDecimalSeparator(value: string) {
    this._set("PercentDecimalSeparator", value);
  }

  /** What stands between the groups of a percentage's digits. */
  get PercentGroupSeparator(): string {
    return this._get("PercentGroupSeparator");
  }
  set PercentGroupSeparator(value: string) {
    this._set("PercentGroupSeparator", value);
  }

  /** The sizes of a percentage's groups, as in `NumberGroupSizes`. */
  get PercentGroupSizes(): number[] {
    return this._get("PercentGroupSizes");
  }
  set PercentGroupSizes(value: number[]) {
    this._set("PercentGroupSizes", value);
  }

  /** How `P` shows a negative percentage, from 0 to 11: 0 is `-n %` and 1 is `-n%`. */
  get PercentNegativePattern(): number {
    return this._get("PercentNegativePattern");
  }
  set PercentNegativePattern(value: number) {
    this._set("PercentNegativePattern", value);
  }

  /** Where `P` puts the symbol, from 0 to 3: `n %`, `n%`, `%n` or `% n`. */
  get PercentPositivePattern(): number {
    return this._get("PercentPositivePattern");
  }
  set PercentPositivePattern(value: number) {
    this._set("PercentPositivePattern", value);
  }

  /** What `P`, and `%` in a custom format, write. */
  get PercentSymbol(): string {
    return this._get("PercentSymbol");
  }
  set PercentSymbol(value: string) {
    this._set("PercentSymbol", value);
  }

  /** What `‰` in a custom format writes. */
  get PerMilleSymbol(): string {
    return this._get("PerMilleSymbol");
  }
  set PerMilleSymbol(value: string) {
    this._set("PerMilleSymbol", value);
  }

  /** The sign of a negative number. Some cultures have U+2212, or add a direction mark. */
  get NegativeSign(): string {
    return this._get("NegativeSign");
  }
  set NegativeSign(value: string) {
    this._set("NegativeSign", value);
  }

  /** The sign of a positive exponent, which parsing also takes before a number. */
  get PositiveSign(): string {
    return this._get("PositiveSign");
  }
  set PositiveSign(value: string) {
    this._set("PositiveSign", value);
  }

  /** The text for `NaN`. */
  get NaNSymbol(): string {
    return this._get("NaNSymbol");
  }
  set NaNSymbol(value: string) {
    this._set("NaNSymbol", value);
  }

  /** The text for `-Infinity`. */
  get NegativeInfinitySymbol(): string {
    return this._get("NegativeInfinitySymbol");
  }
  set NegativeInfinitySymbol(value: string) {
    this._set("NegativeInfinitySymbol", value);
  }

  /** The text for `Infinity`. */
  get PositiveInfinitySymbol(): string {
    return this._get("PositiveInfinitySymbol");
  }
  set PositiveInfinitySymbol(value: string) {
    this._set("PositiveInfinitySymbol", value);
  }

  /** The culture's own ten digits, zero first. As in .NET, formatting and parsing ignore them. */
  get NativeDigits(): string[] {
    return this._get("NativeDigits");
  }
  set NativeDigits(value: string[]) {
    this._set("NativeDigits", value);
  }

  /** Whether the culture prefers its own digits. As in .NET, formatting ignores it. */
  get DigitSubstitution(): DigitShapes {
    return this._get("DigitSubstitution");
  }
  set DigitSubstitution(value: DigitShapes) {
    this._set("DigitSubstitution", value);
  }

  /** This object for `"NumberFormatInfo"`, and otherwise `null`. */
  GetFormat(type: string): unknown {
    return type === "NumberFormatInfo" ? this : null;
  }

  /** The properties as plain data, which `registerCulture` takes as a culture's `NumberFormat`. */
  toJSON(): NumberProperties & Pick<NumberFormatInfo, "IsReadOnly"> {
    return { ...numberSection(this._numbers()), IsReadOnly: this.IsReadOnly };
  }

  /** @internal */
  get _typeName(): string {
    return "NumberFormatInfo";
  }

  /** @internal */
  _numbers(): NumberData {
    const { current } = this._binding();
    const isValid = current?.revision === shared().revision && current.changes === this._changes;
    return isValid ? current.data : this._renew();
  }

  /** @internal */
  _renew(): NumberData {
    const original = numbersOfCulture(this._culture());
    const data = this._isChanged() ? numberVariant(original, this._changes) : original;
    this._binding().current = { data, revision: shared().revision, changes: this._changes };
    return data;
  }

  /** @internal */
  _get<Name extends keyof NumberProperties>(property: Name): NumberProperties[Name] {
    return numberProperty(this._numbers(), property);
  }

  /** @internal */
  _set(property: keyof typeof NUMBER_CHECKS, value: unknown): void {
    this._change(property, value, NUMBER_CHECKS[property]);
  }
}

const INSTANCES = /* @__PURE__ */ sharedInstances((name) => frozenCopy(new NumberFormatInfo()._bind(name)));

function infoOf(provider: Provider | null | undefined): NumberFormatInfo {
  const source = resolveProvider(provider, "NumberFormatInfo");
  if (typeof source === "string") return instanceNamed(INSTANCES, source);
  return source.GetFormat("NumberFormatInfo") as NumberFormatInfo;
}
