// The dates of a culture that this runtime's Intl lacks: its own calendar and short patterns, with English names.

import { FIXED_ERA_NAMES } from "../engines/calendar/tables/default-calendars";
import { INVARIANT_DATES } from "../engines/data/tables/invariant-dates";
import type { CalendarSystem } from "../ground/calendar-system";
import type { DateData, DateTimeFormatData, Reader } from "../ground/culture-data";
import { essentialsOf } from "./essentials";
import { ENGLISH_CALENDAR_NAMES, ESSENTIAL_DATES } from "./tables/essential-dates";

type Dates = Partial<DateTimeFormatData>;

export function readEssentialDates(name: string, data: () => DateData): Reader<Dates> {
  const essential = essentialsOf<DateTimeFormatData>(ESSENTIAL_DATES, name);
  // The invariant culture's further patterns would put the fields in another order.
  const lists: Dates = essential("ShortDatePattern") ? { AllPatterns: {} } : {};
  const hasOwnCalendar = essential("Calendar") !== undefined;
  return (property) => {
    if (hasOwnCalendar && /Month.*Names|EraNames/.test(property)) return englishNames(data().calendar())[property];
    return essential(property) ?? lists[property];
  };
}

/** A parent's names would be those of another calendar. */
function englishNames({ identifier }: CalendarSystem): Dates {
  const { months, era } = ENGLISH_CALENDAR_NAMES[identifier] ?? {};
  const eras = [era ?? FIXED_ERA_NAMES[identifier] ?? INVARIANT_DATES.EraNames[0]];
  const full = months ?? INVARIANT_DATES.MonthNames;
  const abbreviated = months ?? INVARIANT_DATES.AbbreviatedMonthNames;
  return {
    EraNames: eras,
    AbbreviatedEraNames: eras,
    MonthNames: full,
    MonthGenitiveNames: full,
    AbbreviatedMonthNames: abbreviated,
    AbbreviatedMonthGenitiveNames: abbreviated,
  };
}
