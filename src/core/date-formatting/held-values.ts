// What the date and time types, and the calendars, hold. These functions do not call `typeNameOf`: an engine makes a
// look-up quick only where it meets a few types, and that function meets them all.
import type { DaysAndTicks, Moment } from "../../engines/date/moment";
import type { CalendarSystem } from "../../ground/calendar-system";
import { VERSION } from "../../ground/version";

interface Ours {
  _libraryVersion?: string;
  _moment?: Moment;
  _duration?: DaysAndTicks;
  _system?: CalendarSystem;
}

/** The clock reading of a value, if it is one of ours and has one. */
export function momentIn(value: unknown): Moment | undefined {
  const ours = value as Ours | null | undefined;
  return ours?._libraryVersion === VERSION ? ours._moment : undefined;
}

export function durationIn(value: unknown): DaysAndTicks | undefined {
  const ours = value as Ours | null | undefined;
  return ours?._libraryVersion === VERSION ? ours._duration : undefined;
}

/** The arithmetic of a value, if it is one of our calendars. */
export function calendarSystemOf(value: unknown): CalendarSystem | undefined {
  const ours = value as Ours | null | undefined;
  return typeof ours === "object" && ours?._libraryVersion === VERSION ? ours._system : undefined;
}
