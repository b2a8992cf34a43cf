import { momentWithHostZone } from "../../../core/date-formatting/any-moment";
import { DATE_ONLY, type Moment, TIME_ONLY, UTC, WITH_OFFSET, writeIsoDate } from "../../../engines/date";
import { outOfRange } from "../../../ground/checks";
import type { DateData } from "../../../ground/culture-data";
import { FormatException, quote, tagOf } from "../../../ground/errors";
import { withinLimit } from "../tokens";
import { FIELDS, fieldOf, isDateUnit, writeField } from "./fields";
import { type DateToken, isField, type Shown, shownOf } from "./shown";

export function tokenWriter(
  tokens: DateToken[],
  data: DateData,
  timeZone: string | undefined,
): (value: unknown) => string {
  const fields = tokens.filter(isField);
  const dateField = fields.find((token) => isDateUnit(fieldOf(token).unit));
  const timeField = fields.find((token) => !isDateUnit(fieldOf(token).unit));
  const finerFields = ["m", "s"].filter((letter) => fields.some(({ symbol }) => symbol === letter));

  return (value) => {
    const moment = momentWithHostZone(value, timeZone);
    if (moment.kind === DATE_ONLY && timeField) throw lacking(timeField, "time");
    if (moment.kind === TIME_ONLY && dateField) throw lacking(dateField, "date");
    if (dateField) checkInCalendar(moment, data);
    const shown: Shown = { ...shownOf(moment, data), ...zoneOf(value, moment, timeZone) };
    shown.isOnTheHour = finerFields.every((letter) => FIELDS[letter]?.number?.(shown) === 0);
    return withinLimit(tokens.map((token) => (isField(token) ? writeField(token, shown) : token.text))).join("");
  };
}

function lacking({ text }: DateToken, part: string): FormatException {
  return new FormatException(`The field ${quote(text)} needs a ${part}, and the value has none.`);
}

function checkInCalendar(moment: Moment, data: DateData): void {
  const { firstDay, lastDay, className } = data.calendar();
  if (moment.days >= firstDay && moment.days <= lastDay) return;
  throw outOfRange("the date", `in the ${className} of ${quote(data.cultureName)}`, writeIsoDate(moment.days));
}

/** A UTC value and one with an offset keep their own clock. Of the latter, only a `ZonedDateTime` names its zone. */
function zoneOf(value: unknown, { kind }: Moment, timeZone: string | undefined): Partial<Shown> {
  if (kind === UTC) return { timeZone: "UTC" };
  if (kind !== WITH_OFFSET) return { timeZone };
  const { timeZoneId } = value as { timeZoneId?: string };
  if (timeZoneId !== undefined) return /^[+-]/.test(timeZoneId) ? { hasOnlyOffset: true } : { timeZone: timeZoneId };
  return tagOf(value) === "Temporal.Instant" ? { timeZone } : { hasOnlyOffset: true };
}
