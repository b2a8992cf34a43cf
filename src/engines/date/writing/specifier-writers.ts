// Makes the writers that the table of specifiers asks for, for one culture and one kind of value.

import type { CalendarSystem } from "../../../ground/calendar-system";
import type { DateData } from "../../../ground/culture-data";
import { abbreviatedGenitives } from "../../../ground/runtime";
import { padWithZeros } from "../../../ground/text";
import { Field } from "../field";
import { type MomentKind, namesInstant, UTC } from "../moment";
import type { Occurrence, Writers } from "../specifiers";
import { writeOffset } from "./digits";
import { computed, type FieldWriter, fractionWriter, numberWriter, remembered } from "./field-writer";

/** The years that are remembered start so long before the last one that two digits stand for. */
const YEARS_REMEMBERED_BACK = 150;

/** A string is a text that is the same for every value. It notes what the writers need of a value. */
export class FieldWriters implements Writers<FieldWriter | string> {
  readonly calendar: CalendarSystem;
  needsDate = false;
  needsTime = false;
  needsFraction = false;
  needsOffset = false;

  constructor(
    private readonly data: DateData,
    private readonly valueKind: MomentKind,
  ) {
    this.calendar = data.calendar();
  }

  timeNumber(field: Field, width: number): FieldWriter {
    this.needsTime = true;
    return numberWriter(field, width);
  }

  dateNumber(field: Field, width: number): FieldWriter {
    const { numerals } = this.calendar;
    this.needsDate = true;
    return numerals ? remembered(field, numerals.write) : numberWriter(field, width);
  }

  year(occurrence: Occurrence): FieldWriter {
    const { numerals, countsReignYears, twoDigitYearMax } = this.calendar;
    if (countsReignYears) return this.reignYear(occurrence);
    if (occurrence.repeats <= 2 && !numerals) return this.dateNumber(Field.ShortYear, occurrence.repeats);
    const writer = this.dateNumber(Field.Year, occurrence.repeats);
    writer.firstValue = twoDigitYearMax - YEARS_REMEMBERED_BACK;
    return writer;
  }

  private reignYear({ repeats, precedesYearSign }: Occurrence): FieldWriter {
    const firstYearName = precedesYearSign ? this.calendar.firstYearName : undefined;
    const width = Math.min(repeats, 2);
    this.needsDate = true;
    return remembered(Field.Year, (year) => (year === 1 && firstYearName ? firstYearName : padWithZeros(year, width)));
  }

  monthName(isAbbreviated: boolean, isGenitive: boolean): FieldWriter {
    const { lookUp } = this.data;
    const { monthNamePlace } = this.calendar;
    this.needsDate = true;
    if (monthNamePlace) {
      return computed(
        (values) => {
          const date = {
            era: values[Field.Era],
            year: values[Field.Year],
            month: values[Field.Month],
            day: values[Field.Day],
          };
          const { list, index } = monthNamePlace(date, isAbbreviated);
          return lookUp(list)[index];
        },
        longestOf(lookUp("MonthNames")),
      );
    }
    if (isGenitive && isAbbreviated) return nameWriter(Field.Month, abbreviatedGenitives(this.data), 1);
    if (isGenitive) return nameWriter(Field.Month, lookUp("MonthGenitiveNames"), 1);
    return nameWriter(Field.Month, lookUp(isAbbreviated ? "AbbreviatedMonthNames" : "MonthNames"), 1);
  }

  weekdayName(isAbbreviated: boolean): FieldWriter {
    // .NET's Japanese and Taiwan calendars check their range even for a weekday.
    if (this.calendar.countsReignYears) this.needsDate = true;
    return nameWriter(Field.Weekday, this.data.lookUp(isAbbreviated ? "AbbreviatedDayNames" : "DayNames"), 0);
  }

  eraName(): FieldWriter | string {
    const names = this.data.lookUp("EraNames");
    // .NET's Hebrew calendar gives its one era for any day.
    if (this.calendar.algorithm === "lunisolar") return names[0];
    this.needsDate = true;
    return nameWriter(Field.Era, names, 1);
  }

  designator(isInitial: boolean): FieldWriter {
    const names = [this.data.lookUp("AMDesignator"), this.data.lookUp("PMDesignator")];
    this.needsTime = true;
    return nameWriter(Field.Meridiem, isInitial ? names.map((name) => name.charAt(0)) : names, 0);
  }

  fraction(digits: number, isOptional: boolean): FieldWriter {
    const writer = fractionWriter(digits, isOptional);
    writer.dropsDot = isOptional;
    this.needsFraction = true;
    this.needsTime = true;
    return writer;
  }

  offset(repeats: number): FieldWriter {
    this.needsOffset = true;
    return computed((values) => writeOffset(values[Field.OffsetOrTodays], repeats));
  }

  kind(): FieldWriter | string {
    if (this.valueKind === UTC) return "Z";
    if (!namesInstant(this.valueKind)) return "";
    this.needsOffset = true;
    return computed((values) => writeOffset(values[Field.Offset], 3));
  }
}

/** The first name stands for `firstValue`. */
function nameWriter(field: Field, names: string[], firstValue: number): FieldWriter {
  return remembered(field, (value) => names[value - firstValue] ?? "", longestOf(names));
}

function longestOf(names: string[]): number {
  return names.reduce((longest, name) => Math.max(longest, name.length), 0);
}
