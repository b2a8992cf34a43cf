import { Formattable } from "../../core/formattable";
import { numberDataOf } from "../../cultures/number-data";
import { type DecimalParts, divideRounded, formatDecimal, numberPlan } from "../../engines/number";
import { checkRange } from "../../ground/checks";
import { checkChoice } from "../../ground/choice";
import type { Provider } from "../../ground/culture-data";
import { ArgumentException, wrongArgument } from "../../ground/errors";
import { isOfType } from "../../ground/library-object";
import { type Amount, readAmount, shifted } from "../../shared/amount/amount";
import { type Currency, type CurrencyLike, checkCurrency } from "../../shared/currencies/currencies";
import { readOptions } from "../../shared/options/read-options";
import { allocate } from "./allocate";
import { formatMoney } from "./format-money";
import type { MoneyOptions } from "./options";
import { exactUnits, type Fraction, fractionOf, type Rounding, roundFraction } from "./rounding";

/** What a price is for. A year has 52 weeks and 365 days. */
export type Period = "year" | "quarter" | "month" | "week" | "day";

const PERIODS_PER_YEAR: Record<Period, number> = { year: 1, quarter: 4, month: 12, week: 52, day: 365 };
const BASIS_POINTS = 10_000;

type Denomination = Pick<Currency, "code" | "minorUnits">;

/**
 * An immutable amount of one currency, in whole minor units. A result rounds to the nearest unless told otherwise,
 * and mixing currencies is an `ArgumentException`.
 *
 * @example Money.of("19.99", "EUR").multiply(3).format({ culture: "de-DE" }) // "59,97 €"
 */
export class Money extends Formattable {
  /** Invariant decimal text, with every digit of the minor unit: "10.20". */
  readonly amount: string;
  /** The currency's code. */
  readonly currency: string;

  private constructor(units: bigint, denomination: Denomination) {
    super();
    if (typeof units !== "bigint" || !Number.isInteger(denomination?.minorUnits)) {
      throw new ArgumentException("Make a Money with Money.of or Money.fromMinorUnits.");
    }
    this.amount = amountText(decimalParts(units, denomination.minorUnits));
    this.currency = denomination.code;
    Object.freeze(this);
  }

  /**
   * From major units.
   *
   * @example Money.of("10.25", "USD")
   * @throws ArgumentException for a fraction of a minor unit, unless there is a `rounding`.
   */
  static of(amount: Amount, currency: CurrencyLike, rounding?: Rounding): Money {
    const denomination = checkCurrency(currency);
    const places = denomination.minorUnits;
    if (rounding == null) return moneyOf(exactUnits("the amount", amount, places), denomination);
    const exact = fractionOf(shifted(readAmount(amount, "the amount"), places));
    return moneyOf(roundFraction(exact, rounding, places), denomination);
  }

  /**
   * From a whole number of minor units, as payment services count.
   *
   * @example Money.fromMinorUnits(1025, "USD").amount // "10.25"
   */
  static fromMinorUnits(units: bigint | number | string, currency: CurrencyLike): Money {
    if (typeof units === "number" && Math.abs(units) > Number.MAX_SAFE_INTEGER) {
      throw wrongArgument("the minor units", "a bigint at this size", units);
    }
    return moneyOf(exactUnits("the minor units", units, 0), checkCurrency(currency));
  }

  /** The amount in minor units: 1025n for $10.25. */
  toMinorUnits(): bigint {
    return BigInt(this.amount.replace(".", ""));
  }

  /** The sum with an amount of the same currency. */
  add(other: Money): Money {
    return this._withUnits(this.toMinorUnits() + this._unitsOf(other));
  }

  /** This less an amount of the same currency. */
  subtract(other: Money): Money {
    return this._withUnits(this.toMinorUnits() - this._unitsOf(other));
  }

  /** The exact product, rounded once. */
  multiply(factor: Amount, rounding?: Rounding): Money {
    return this._times(fractionOf(readAmount(factor, "the factor")), rounding);
  }

  /**
   * Rounds to a step or an ending.
   *
   * @example Money.of("1.02", "CHF").round({ step: "0.05" }).amount // "1.00"
   */
  round(rounding: Rounding): Money {
    return this.multiply(1, rounding);
  }

  /**
   * Splits into so many equal shares, or by ratios: up to 1,000,000 shares, which add up to this amount. Units left
   * over go to the shares that lost most, the earliest first.
   *
   * @example Money.of(1, "EUR").allocate(3) // 0.34, 0.33 and 0.33
   */
  allocate(shares: number | readonly Amount[]): Money[] {
    return allocate(this.toMinorUnits(), shares, (units) => this._withUnits(units));
  }

  /** The price after so many percent off, from 0 to 100. */
  discount(percent: Amount, rounding?: Rounding): Money {
    const [part, denominator] = fractionOf(readAmount(percent, "the percentage"));
    const whole = denominator * BigInt(100);
    if (part < 0 || part > whole) throw wrongArgument("the percentage", "from 0 to 100", percent.toString());
    return this._times([whole - part, whole], rounding);
  }

  /** The price at which this cost leaves a margin, in basis points of that price: 3000 is 30%. */
  withMargin(basisPoints: number, rounding?: Rounding): Money {
    const margin = checkRange("the margin in basis points", basisPoints, 0, BASIS_POINTS - 1);
    return this._times([BigInt(BASIS_POINTS), BigInt(BASIS_POINTS - margin)], rounding);
  }

  /**
   * This price for one period as the price for another.
   *
   * @example Money.of(120, "EUR").convertPeriod("year", "month").amount // "10.00"
   */
  convertPeriod(from: Period, to: Period, rounding?: Rounding): Money {
    return this._times([timesPerYear(from), timesPerYear(to)], rounding);
  }

  /** How much less this is than a regular price, and what percentage of that price, to two decimals. */
  savingFrom(regular: Money): Saving {
    const whole = this._unitsOf(regular);
    if (whole <= 0) throw wrongArgument("the regular price", "above zero", regular.amount);
    const saved = whole - this.toMinorUnits();
    const basisPoints = divideRounded(saved * BigInt(BASIS_POINTS), whole, "nearest");
    return { amount: this._withUnits(saved), percent: Number(basisPoints) / 100 };
  }

  /** Whether a value is a `Money` of the same amount and currency. */
  equals(other: unknown): boolean {
    return isOfType<Money>(other, "Money") && other.currency === this.currency && other.amount === this.amount;
  }

  /** -1, 0 or 1, as this is less than, equal to or more than an amount of the same currency. */
  compareTo(other: Money): number {
    return Math.sign(Number(this.toMinorUnits() - this._unitsOf(other)));
  }

  /** `formatMoney` of this amount. */
  format(options?: MoneyOptions): string {
    const settings = readOptions(options);
    return formatMoney(this.amount, this.currency, settings.minorUnits ? { ...settings, minorUnits: false } : settings);
  }

  /** The amount and the currency, which `Money.of` takes back. */
  toJSON(): MoneyJson {
    return { amount: this.amount, currency: this.currency };
  }

  /** @internal */
  get _typeName(): string {
    return "Money";
  }

  /** @internal */
  _describe(): string {
    return `${this.amount} ${this.currency}`;
  }

  /** @internal `C`, or no format, shows this currency. Any other formats the amount as a decimal. */
  _format(format: string | null | undefined, culture: Provider | null | undefined): string {
    const plan = numberPlan(format == null || format === "" ? "C" : format, numberDataOf(culture));
    if (plan.letter !== "C") return formatDecimal(decimalParts(this.toMinorUnits(), this._places()), plan);
    return this.format({ culture, digits: plan.wantedDigits < 0 ? undefined : plan.wantedDigits });
  }

  /** @internal */
  _order(): never {
    throw new ArgumentException("Money is not a number: use compareTo, add or toMinorUnits.");
  }

  /** The digits of the minor unit when this was made. A registered currency may have been given others since. */
  private _places(): number {
    const point = this.amount.indexOf(".");
    return point < 0 ? 0 : this.amount.length - point - 1;
  }

  private _withUnits(units: bigint): Money {
    return moneyOf(units, { code: this.currency, minorUnits: this._places() });
  }

  private _times([numerator, denominator]: Fraction, rounding: Rounding | undefined): Money {
    const exact: Fraction = [this.toMinorUnits() * numerator, denominator];
    return this._withUnits(roundFraction(exact, rounding ?? "nearest", this._places()));
  }

  private _unitsOf(other: Money): bigint {
    if (!isOfType<Money>(other, "Money")) throw wrongArgument("the other amount", "a Money", other);
    if (other.currency !== this.currency)
      throw new ArgumentException(`Cannot mix ${this.currency} with ${other.currency}.`);
    if (other._places() !== this._places()) {
      throw new ArgumentException(`Cannot mix amounts from before and after ${this.currency} got other minor units.`);
    }
    return other.toMinorUnits();
  }
}

/** The constructor is private to users, not to this file. */
function moneyOf(units: bigint, denomination: Denomination): Money {
  return Reflect.construct(Money, [units, denomination]);
}

function decimalParts(units: bigint, scale: number): DecimalParts {
  const negative = units < 0;
  const magnitude = negative ? -units : units;
  return { negative, units: magnitude > 0 ? magnitude.toString() : "", scale };
}

/** `join` makes one flat text, where `+` would keep every piece alive: that counts in a million shares. */
function amountText({ negative, units, scale }: DecimalParts): string {
  const digits = units.padStart(scale + 1, "0");
  const point = digits.length - scale;
  return [negative ? "-" : "", digits.slice(0, point), scale > 0 ? "." : "", digits.slice(point)].join("");
}

function timesPerYear(period: Period): bigint {
  const periods = Object.keys(PERIODS_PER_YEAR) as Period[];
  return BigInt(PERIODS_PER_YEAR[checkChoice("a period", period, periods)]);
}

interface Saving {
  /** How much less this is. */
  amount: Money;
  /** That amount as a share of the regular price. */
  percent: number;
}

interface MoneyJson {
  /** The exact amount, as invariant text. */
  amount: string;
  /** The ISO 4217 code. */
  currency: string;
}
