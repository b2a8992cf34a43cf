import { withNames } from "../../cultures/selected-calendar";
import { THAI_BUDDHIST } from "../../engines/calendar/defaults";
import { GREGORIAN } from "../../engines/calendar/gregorian";
import { HEBREW } from "../../engines/calendar/hebrew";
import { hijri, JAPANESE, KOREAN, TAIWAN } from "../../engines/calendar/optional";
import { PERSIAN } from "../../engines/calendar/persian";
import { UM_AL_QURA } from "../../engines/calendar/um-al-qura";
import type { CalendarSystem } from "../../ground/calendar-system";
import { checkRange } from "../../ground/checks";
import { Calendar } from "./calendar-base";

const ONLY_ERA = 1;
const MOST_HIJRI_ADJUSTMENT = 2;

const NAMED_THAI_BUDDHIST = /* @__PURE__ */ withNames(THAI_BUDDHIST);
const NAMED_PERSIAN = /* @__PURE__ */ withNames(PERSIAN);
const NAMED_UM_AL_QURA = /* @__PURE__ */ withNames(UM_AL_QURA);
const NAMED_JAPANESE = /* @__PURE__ */ withNames(JAPANESE);
const NAMED_TAIWAN = /* @__PURE__ */ withNames(TAIWAN);
const NAMED_KOREAN = /* @__PURE__ */ withNames(KOREAN);
const NAMED_HEBREW = /* @__PURE__ */ withNames(HEBREW);
/** By their adjustment, each made when it is first needed. */
const hijriCalendars: Record<number, CalendarSystem | undefined> = {};

function namedHijri(adjustment: number): CalendarSystem {
  hijriCalendars[adjustment] ??= withNames(hijri(adjustment));
  return hijriCalendars[adjustment];
}

/** The Gregorian calendar, which every culture can use. */
export class GregorianCalendar extends Calendar {
  /** A writable calendar. */
  constructor() {
    super(GREGORIAN.twoDigitYearMax);
  }

  /** 1, the number of its only era. */
  static get ADEra(): number {
    return ONLY_ERA;
  }

  /** @internal */
  get _defaultSystem(): CalendarSystem {
    return GREGORIAN;
  }
}

/** Gregorian months, in years that are 543 ahead. */
export class ThaiBuddhistCalendar extends Calendar {
  /** A writable calendar. */
  constructor() {
    super(THAI_BUDDHIST.twoDigitYearMax);
  }

  /** 1, the number of its only era. */
  static get ThaiBuddhistEra(): number {
    return ONLY_ERA;
  }

  /** @internal */
  get _defaultSystem(): CalendarSystem {
    return NAMED_THAI_BUDDHIST;
  }
}

/** The solar Hijri calendar of Iran and Afghanistan. */
export class PersianCalendar extends Calendar {
  /** A writable calendar. */
  constructor() {
    super(PERSIAN.twoDigitYearMax);
  }

  /** 1, the number of its only era. */
  static get PersianEra(): number {
    return ONLY_ERA;
  }

  /** @internal */
  get _defaultSystem(): CalendarSystem {
    return NAMED_PERSIAN;
  }
}

/** The lunar calendar of Saudi Arabia, from 1900 to 2077. */
export class UmAlQuraCalendar extends Calendar {
  /** A writable calendar. */
  constructor() {
    super(UM_AL_QURA.twoDigitYearMax);
  }

  /** 1, the number of its only era. */
  static get UmAlQuraEra(): number {
    return ONLY_ERA;
  }

  /** @internal */
  get _defaultSystem(): CalendarSystem {
    return NAMED_UM_AL_QURA;
  }
}

/** Gregorian months, in years that count from each emperor's accession, since 1868. */
export class JapaneseCalendar extends Calendar {
  /** A writable calendar. */
  constructor() {
    super(JAPANESE.twoDigitYearMax);
  }

  /** @internal */
  get _defaultSystem(): CalendarSystem {
    return NAMED_JAPANESE;
  }
}

/** Gregorian months, in years that count from 1912. */
export class TaiwanCalendar extends Calendar {
  /** A writable calendar. */
  constructor() {
    super(TAIWAN.twoDigitYearMax);
  }

  /** @internal */
  get _defaultSystem(): CalendarSystem {
    return NAMED_TAIWAN;
  }
}

/** Gregorian months, in years that are 2,333 ahead. */
export class KoreanCalendar extends Calendar {
  /** A writable calendar. */
  constructor() {
    super(KOREAN.twoDigitYearMax);
  }

  /** 1, the number of its only era. */
  static get KoreanEra(): number {
    return ONLY_ERA;
  }

  /** @internal */
  get _defaultSystem(): CalendarSystem {
    return NAMED_KOREAN;
  }
}

/** The Hebrew calendar, from 1583 to 2239. Dates are written in Hebrew numerals. */
export class HebrewCalendar extends Calendar {
  /** A writable calendar. */
  constructor() {
    super(HEBREW.twoDigitYearMax);
  }

  /** 1, the number of its only era. */
  static get HebrewEra(): number {
    return ONLY_ERA;
  }

  /** @internal */
  get _defaultSystem(): CalendarSystem {
    return NAMED_HEBREW;
  }
}

/** The tabular Islamic calendar. */
export class HijriCalendar extends Calendar {
  /** @internal */
  declare adjustment: number;

  /** A writable calendar with no adjustment. */
  constructor() {
    super(namedHijri(0).twoDigitYearMax);
    this.adjustment = 0;
  }

  /** 1, the number of its only era. */
  static get HijriEra(): number {
    return ONLY_ERA;
  }

  /** The days, from -2 to 2, that are added to follow the sighting of the moon. */
  get HijriAdjustment(): number {
    return this.adjustment;
  }

  set HijriAdjustment(value: number) {
    checkRange("HijriAdjustment", value, -MOST_HIJRI_ADJUSTMENT, MOST_HIJRI_ADJUSTMENT);
    this._checkWritable("HijriAdjustment");
    this.adjustment = value;
  }

  /** @internal */
  get _defaultSystem(): CalendarSystem {
    return namedHijri(this.adjustment);
  }

  /** @internal */
  _describe(): string {
    return `${super._describe()}, HijriAdjustment: ${this.adjustment}`;
  }
}

const CALENDAR_CLASSES: Record<string, new () => Calendar> = {
  GregorianCalendar,
  ThaiBuddhistCalendar,
  PersianCalendar,
  UmAlQuraCalendar,
  JapaneseCalendar,
  TaiwanCalendar,
  KoreanCalendar,
  HebrewCalendar,
  HijriCalendar,
};

/** A new calendar of one of the class names above. */
export function calendarNamed(className: string): Calendar {
  return new CALENDAR_CLASSES[className]();
}
