import { findCulture } from "../../cultures/registry";
import type { Check } from "../../cultures/validate";
import type { CalendarSystem } from "../../ground/calendar-system";
import { ArgumentException } from "../../ground/errors";
import type { Culture } from "../../ground/state";
import type { Calendar } from "../calendars/calendar-base";
import { Writable } from "../writable";

/** What the engines get, with what it was worked out from. It holds while those stay the same. */
interface Current<Data> {
  data: Data;
  /** The registry's. */
  revision: number;
  changes: object;
  /** A calendar that someone holds and may change, and its settings then. */
  calendar?: Calendar;
  system?: CalendarSystem;
  hasChosenYearLimit?: true;
}

/** What ties a format info to its culture, and what it has worked out from that. */
interface Binding<Data> {
  culture: Culture;
  /** Whether the culture's data was given, and so is not replaced by what is registered. */
  isPinned: boolean;
  current: Current<Data> | undefined;
  /** The default calendar of a `DateTimeFormatInfo` once it was asked for, and the culture's that it was made from. */
  defaultCalendar: { calendar: Calendar; origin: CalendarSystem } | undefined;
}

/**
 * What `NumberFormatInfo` and `DateTimeFormatInfo` share: a culture's data, under the properties that were set.
 * A writable one keeps the data that it has, and a read-only one follows the registry.
 */
export abstract class FormatInfo<Properties, Data> extends Writable {
  /** @internal */
  _cultureName = "";
  /** @internal Replaced, never changed, so that copies and compiled formats can keep it. */
  _changes: Partial<Properties> = {};

  constructor() {
    super();
    hideBinding(this, { culture: findCulture(""), isPinned: false, current: undefined, defaultCalendar: undefined });
  }

  /** @internal Each object gets a method of its own in place of this one, which only a copy by other means reaches. */
  _binding(): Binding<Data> {
    throw new ArgumentException(`This ${this._typeName} was copied field by field. Copy it with Clone().`);
  }

  /** @internal */
  _culture(): Culture {
    const { culture, isPinned } = this._binding();
    const followsRegistry = this._isReadOnly && !isPinned;
    // `Object.assign` from another culture's format info brings its name and its changes, but not its binding.
    return followsRegistry || culture.cultureName !== this._cultureName ? findCulture(this._cultureName) : culture;
  }

  /** @internal Gives a new object the data of a name. */
  _bind(name: string): this {
    this._cultureName = name;
    this._binding().culture = findCulture(name);
    return this;
  }

  /** @internal Gives a new object data that no registration replaces. */
  _pin(culture: Culture): void {
    const binding = this._binding();
    binding.culture = culture;
    binding.isPinned = true;
  }

  /** @internal */
  _change<Name extends keyof Properties & string>(
    property: Name,
    value: unknown,
    check: Check<Properties[Name]>,
  ): void {
    this._checkWritable(property);
    const changes = { ...this._changes };
    changes[property] = check(property, value);
    this._changes = changes;
  }

  /** @internal */
  _isChanged(): boolean {
    return Object.keys(this._changes).length > 0;
  }

  /** @internal */
  _copy(isReadOnly: boolean): this {
    const copy = super._copy(isReadOnly);
    const { isPinned, defaultCalendar } = this._binding();
    hideBinding(copy, { culture: this._culture(), isPinned, current: undefined, defaultCalendar });
    return copy;
  }

  /** @internal */
  _describe(): string {
    const changes = this._changes as Record<string, unknown>;
    const set = Object.keys(changes).filter((property) => changes[property] !== null);
    const details = set.map((property) => `, ${property}: ${JSON.stringify(changes[property])}`);
    return describeName(this._cultureName) + details.join("");
  }
}

/**
 * The binding reaches data that the whole process shares. Inside a closure, it is out of reach of deep freezing and of
 * reactive proxies, and a method that is not enumerable stays out of consoles, spreads and deep comparisons.
 */
function hideBinding<Data>(info: object, binding: Binding<Data>): void {
  Object.defineProperty(info, "_binding", { value: () => binding });
}

export function describeName(cultureName: string): string {
  return cultureName || "invariant";
}
