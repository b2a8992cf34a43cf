// Carries dates and times between zones, with all their ticks.
import { type DateTime, dateTimeOf } from "../../core/dates/date-time";
import { type DateTimeOffset, dateTimeOffsetOf } from "../../core/dates/date-time-offset";
import { type Moment, type MomentKind, momentAt, UNSPECIFIED, UTC } from "../../engines/date";
import { clockAt, clockWithOffsetAt, readingOf, rulesOfZone, universalAt, universalOf } from "../../engines/zone";
import { ArgumentException, tagOf, wrongArgument } from "../../ground/errors";
import { isOfType } from "../../ground/library-object";
import { checkedMillisecondsOf } from "./ticks";

/** What a conversion needs of a `TimeZoneInfo`. */
export interface Place {
  Id: string;
  _ianaName: string | undefined;
  /** The kind of a `DateTime` that shows this zone's clock. */
  _kind: MomentKind;
}

/** A `DateTime`, a `DateTimeOffset`, or a `Date`, which stands for its instant. */
export type ZonedValue = DateTime | DateTimeOffset | Date;

/** A `Date` counts as a UTC `DateTime`. */
export function momentOfDateTime(value: unknown): Moment {
  if (isOfType<DateTime>(value, "DateTime")) return value._moment;
  if (value instanceof Date || tagOf(value) === "Date") return momentAt(checkedMillisecondsOf(value as Date), 0, UTC);
  throw wrongArgument("the value", "a DateTime or a Date", value);
}

export function isDateTimeOffset(value: unknown): value is DateTimeOffset {
  return isOfType<DateTimeOffset>(value, "DateTimeOffset");
}

export function convertDateTimeOffset(value: DateTimeOffset, destination: Place): DateTimeOffset {
  return dateTimeOffsetOf(clockWithOffsetAt(rulesOfZone(destination._ianaName), universalOf(value._moment)));
}

export function convertDateTime(moment: Moment, source: Place, destination: Place): DateTime {
  if (moment.kind !== UNSPECIFIED && moment.kind !== source._kind) {
    const { Kind } = dateTimeOf(moment);
    throw new ArgumentException(
      `A DateTime of the kind ${Kind} cannot be a time in the zone ${source.Id}: ` +
        `make it Unspecified, or convert from TimeZoneInfo.${Kind}.`,
    );
  }
  const universal = source._kind === UTC ? moment : universalAt(moment, moment.offset ?? validOffsetOf(moment, source));
  if (moment.kind !== UNSPECIFIED && moment.kind === destination._kind) return dateTimeOf(moment);
  return dateTimeOf(clockAt(rulesOfZone(destination._ianaName), universal, destination._kind));
}

function validOffsetOf(clock: Moment, place: Place): number {
  const { offset, isInvalid } = readingOf(rulesOfZone(place._ianaName), clock);
  if (!isInvalid) return offset;
  throw new ArgumentException(
    `${dateTimeOf(clock).ToString("s")} is no time in the zone ${place.Id}: the clock skips it.`,
  );
}
