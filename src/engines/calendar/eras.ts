// What a calendar brings to every culture whose own calendar is another.
import type { CalendarSystem } from "../../ground/calendar-system";
import { ERA_NAMES } from "./tables/calendar-eras";

export function fixedNameOf(
  { className, identifier }: CalendarSystem,
  property: string,
): string[] | string | undefined {
  const [eras, abbreviatedEras] = ERA_NAMES[className] ?? [];
  if (property === "EraNames") return eras;
  if (property === "AbbreviatedEraNames") return abbreviatedEras;
  if (property === "DateSeparator" && identifier === "japanese") return "/";
  // .NET names the Taiwan calendar after its era.
  return property === "NativeCalendarName" && identifier === "roc" ? `${eras[0]}曆` : undefined;
}

/** A calendar with Gregorian months, with its eras. */
export function withEras(calendar: CalendarSystem): CalendarSystem {
  return { ...calendar, names: (property) => fixedNameOf(calendar, property) };
}
