// Makes the steps that the table of specifiers asks for, for one culture.

import type { CalendarSystem } from "../../../ground/calendar-system";
import type { DateData } from "../../../ground/culture-data";
import { abbreviatedGenitives } from "../../../ground/runtime";
import { Field, TICKS_PER_FRACTION_UNIT } from "../../date/field";
import type { Readers } from "../../date/specifiers";
import type { Cursor } from "../cursor";
import { AFTER_NOON, BEFORE_NOON, type Fields } from "../fields";
import { MISSING } from "../missing";
import { hasSpaces } from "../names";
import { createNameList, takeLongestName, takeName } from "./name-list";
import { createStep, type ReadStep } from "./read-step";
import { matchKind, matchOffset, matchUtcName } from "./zones";

export class StepReaders implements Readers<ReadStep> {
  private readonly calendar: CalendarSystem;

  /** `allowsGenitive` says whether a month may have the form that it takes beside a day. */
  constructor(
    private readonly data: DateData,
    private readonly allowsGenitive: boolean,
  ) {
    this.calendar = data.calendar();
  }

  timeNumber(field: Field, width: number): ReadStep {
    return digitsStep(field, width);
  }

  dateNumber(field: Field, width: number): ReadStep {
    const { numerals } = this.calendar;
    if (!numerals) return digitsStep(field, width);
    const readValue = (cursor: Cursor) => {
      const value = cursor.takeNumber(width, Math.max(width, 2));
      const numeral = value === MISSING ? numerals.read(cursor.text, cursor.position) : undefined;
      if (!numeral) return value;
      cursor.position = numeral.end;
      return numeral.value;
    };
    return createStep({ field, readValue });
  }

  year(width: number): ReadStep {
    const { countsReignYears, firstYearName, numerals } = this.calendar;
    if (countsReignYears) {
      const readValue = (cursor: Cursor) => (firstYearName && cursor.take(firstYearName) ? 1 : cursor.takeNumber(1, 4));
      return createStep({ field: Field.Year, readValue });
    }
    return this.dateNumber(width <= 2 && !numerals ? Field.ShortYear : Field.Year, width);
  }

  monthName(isAbbreviated: boolean): ReadStep {
    const { lookUp, cultureName } = this.data;
    const full = lookUp("MonthNames");
    const fullGenitive = lookUp("MonthGenitiveNames");
    const abbreviated = lookUp("AbbreviatedMonthNames");
    const abbreviatedGenitive = abbreviatedGenitives(this.data);
    const lists = [isAbbreviated ? abbreviated : full];
    if (this.allowsGenitive) lists.push(isAbbreviated ? abbreviatedGenitive : fullGenitive);
    if (this.calendar.hasLeapMonth) lists.push(leapYearNames(full, fullGenitive));
    const names = createNameList(
      lists,
      1,
      hasSpaces(full, fullGenitive, abbreviated, abbreviatedGenitive),
      cultureName,
    );
    return createStep({
      field: Field.NamedMonth,
      readValue: (cursor) => takeLongestName(cursor, names),
    });
  }

  weekdayName(isAbbreviated: boolean): ReadStep {
    const { lookUp, cultureName } = this.data;
    const full = lookUp("DayNames");
    const abbreviated = lookUp("AbbreviatedDayNames");
    const names = createNameList([isAbbreviated ? abbreviated : full], 0, hasSpaces(full, abbreviated), cultureName);
    return createStep({ field: Field.Weekday, readValue: (cursor) => takeLongestName(cursor, names) });
  }

  eraName(): ReadStep {
    const { lookUp, cultureName } = this.data;
    const full = lookUp("EraNames");
    const abbreviated = this.data.lookUp("AbbreviatedEraNames");
    const match = (cursor: Cursor, fields: Fields) => {
      for (let index = full.length - 1; index >= 0 && !cursor.isAtEnd(); index--) {
        if (takeName(cursor, full[index], cultureName) || takeName(cursor, abbreviated[index] ?? "", cultureName)) {
          fields.era = index + 1;
          return true;
        }
      }
      return false;
    };
    return createStep({ match, expected: "the name of an era" });
  }

  designator(isInitial: boolean): ReadStep {
    const { lookUp, cultureName } = this.data;
    const morning = lookUp("AMDesignator");
    const afternoon = lookUp("PMDesignator");
    const take = (cursor: Cursor, name: string) =>
      name !== "" && (isInitial ? cursor.take(name[0]) : takeName(cursor, name, cultureName));
    // A culture may mark one half of the day by writing nothing.
    const unmarked = isInitial ? MISSING : [morning, afternoon].lastIndexOf("");
    const readValue = (cursor: Cursor) => {
      if (take(cursor, morning)) return BEFORE_NOON;
      return take(cursor, afternoon) ? AFTER_NOON : unmarked;
    };
    return createStep({ field: Field.Meridiem, readValue });
  }

  fraction(digits: number, isOptional: boolean): ReadStep {
    const field = Field.Fraction;
    if (isOptional) return createStep({ field, readValue: (cursor) => cursor.takeFraction(0, digits) });
    return createStep({ field, fewestDigits: digits, mostDigits: digits, unit: TICKS_PER_FRACTION_UNIT[digits] });
  }

  offset(repeats: number): ReadStep {
    return zoneStep((cursor, fields) => matchOffset(cursor, fields, repeats));
  }

  kind(): ReadStep {
    return zoneStep(matchKind);
  }

  utcName(): ReadStep {
    return zoneStep(matchUtcName);
  }
}

function zoneStep(match: ReadStep["match"]): ReadStep {
  return createStep({ match, readsZone: true, expected: "a time zone" });
}

function digitsStep(field: Field, width: number): ReadStep {
  return createStep({ field, fewestDigits: width, mostDigits: Math.max(width, 2) });
}

/** In a Hebrew leap year the sixth month is Adar I, which the genitive list holds. */
function leapYearNames(names: string[], genitiveNames: string[]): string[] {
  const sixth = 5;
  return names.map((name, index) => (index === sixth ? genitiveNames[sixth] : name));
}
