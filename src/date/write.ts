import type { CalendarDate } from "../calendar/system";
import { dateDataOf } from "../culture/date-data";
import { hostZone } from "../intl/time-zone";
import { ArgumentOutOfRangeException, misfit } from "../support/errors";
import { padWithZeros, trimZeros } from "../support/text";
import { offsetOf, toUniversal } from "./local-time";
import { DATE_ONLY, LOCAL, type Moment, TICKS_PER_SECOND, UTC, WITH_OFFSET, weekdayOf } from "./moment";
import { type DatePlan, datePlan } from "./plan";
import { MALFORMED } from "./tokens";

export function writeOffset(offset: number, count: number): string {
  const minutes = Math.abs(offset);
  const hours = (offset < 0 ? "-" : "+") + padWithZeros((minutes / 60) | 0, Math.min(count, 2));
  return count > 2 ? `${hours}:${padWithZeros(minutes % 60, 2)}` : hours;
}

/** The first `count` of the seven fraction digits: they are cut, never rounded. */
export function fractionDigits(ticks: number, count: number): string {
  return padWithZeros(ticks % TICKS_PER_SECOND, 7).slice(0, count);
}

export function writeMoment(value: Moment, plan: DatePlan): string {
  const moment = plan.isUniversal ? toUniversal(value) : value;
  const { days, ticks, kind } = moment;
  const { calendar } = plan;
  // .NET takes a DateTime on the first day for a bare time, and shows it even if the calendar starts later.
  if (!days && !plan.format && calendar.firstDay && kind < DATE_ONLY) {
    const sortable = writeMoment(moment, datePlan("s", dateDataOf(""), kind));
    return kind === WITH_OFFSET ? `${sortable} ${writeOffset(offsetOf(moment), 3)}` : sortable;
  }
  const seconds = Math.floor(ticks / TICKS_PER_SECOND);
  const hour = (seconds / 3600) | 0;
  let date: CalendarDate | undefined;
  // The last piece is held back, because an empty `F` takes a dot before it along.
  const pieces: string[] = [];

  for (const step of plan.steps) {
    const { symbol, count, names } = step;
    const number = (field: number) => padWithZeros(field, Math.min(count, 2));
    let text = step.text;
    // A fault is reported when it is reached, after any date that the calendar lacks, as in .NET.
    if (symbol === MALFORMED) throw misfit("format", plan.pattern, step.position, text);
    // Which calendars need a date inside their range for its weekday, and for its era, is as .NET has it.
    const isWeekday = symbol === "d" && names;
    const isDated = isWeekday
      ? /Jap|Tai/.test(calendar.name)
      : symbol === "g"
        ? !calendar.hasLeapMonth
        : /[dMy]/.test(symbol);
    if (isDated && (days < calendar.firstDay || days > calendar.lastDay)) throw outsideCalendar(moment, plan);
    if (isDated && !isWeekday) {
      date ||= calendar.split(days);
      const { era, year, month, day } = date;
      text =
        calendar.writeField?.(step, date, plan.pattern, plan.data) ??
        (names
          ? names[(symbol === "g" ? era : month) - 1]
          : symbol === "y"
            ? padWithZeros(count > 2 ? year : year % 100, count)
            : number(symbol === "M" ? month : day));
    } else if (names) text = names[isWeekday ? weekdayOf(days) : +(symbol === "t" && hour > 11)];
    else if (symbol === "H") text = number(hour);
    else if (symbol === "h") text = number(hour % 12 || 12);
    else if (symbol === "m") text = number(((seconds / 60) | 0) % 60);
    else if (symbol === "s") text = number(seconds % 60);
    else if (symbol === "f") text = fractionDigits(ticks, count);
    else if (symbol === "F") {
      text = trimZeros(fractionDigits(ticks, count));
      if (!text && pieces[0]) text = (pieces.pop() as string).replace(/\.$/, "");
    } else if (symbol === "z")
      text = writeOffset(!days && kind < WITH_OFFSET ? hostZone(Date.now()) : offsetOf(moment), count);
    else if (symbol === "K") {
      text = kind === UTC ? "Z" : kind === LOCAL || kind === WITH_OFFSET ? writeOffset(offsetOf(moment), 3) : "";
    }
    if (text) pieces.push(text);
  }
  return pieces.join("");
}

function outsideCalendar({ days }: Moment, { calendar, data }: DatePlan): Error {
  const [value, first, last] = [days, calendar.firstDay, calendar.lastDay].map((day) =>
    writeMoment({ days: day, ticks: 0, kind: DATE_ONLY, offset: 0 }, datePlan("O", data, DATE_ONLY)),
  );
  return new ArgumentOutOfRangeException(
    `${value} is outside the ${calendar.name} of the culture "${data.culture}", which runs from ${first} to ${last}.`,
  );
}
