// What a zone says of one value. .NET answers some questions by the value's instant, and some by the zone's clock.
import { checkedTimeSpan, type TimeSpan } from "../../core/dates/time-span";
import { LOCAL, type Moment, millisecondsOf, TICKS_PER_HOUR, UNSPECIFIED } from "../../engines/date";
import { clockAt, isReadingOf, readingOf, rulesOfZone, universalOf } from "../../engines/zone";
import { isDateTimeOffset, momentOfDateTime, type Place, type ZonedValue } from "./zone-conversion";

function momentOf(value: ZonedValue): Moment {
  return isDateTimeOffset(value) ? value._moment : momentOfDateTime(value);
}

/** The meaning of what the zone's clock shows at a moment. */
function readingAt(moment: Moment, { _ianaName, _kind }: Place) {
  const rules = rulesOfZone(_ianaName);
  return readingOf(rules, isReadingOf(_kind, moment) ? moment : clockAt(rules, universalOf(moment), UNSPECIFIED));
}

/** In minutes. */
export function utcOffsetOf(value: ZonedValue, place: Place): number {
  const moment = momentOf(value);
  if (isReadingOf(place._kind, moment)) return readingAt(moment, place).offset;
  return rulesOfZone(place._ianaName).offsetAt(millisecondsOf(universalOf(moment)));
}

/** A local time goes by another zone's clock, so there it is standard time in both halves of a repeated hour. */
export function isDaylight(value: ZonedValue, place: Place): boolean {
  const moment = momentOf(value);
  const goesByClock = isReadingOf(place._kind, moment) || (moment.kind === LOCAL && place._kind !== LOCAL);
  if (goesByClock) return readingAt(moment, place).isDaylight;
  return rulesOfZone(place._ianaName).daylightAt(millisecondsOf(universalOf(moment))) === 1;
}

export function isAmbiguous(value: ZonedValue, place: Place): boolean {
  return readingAt(momentOf(value), place).isAmbiguous;
}

export function isInvalid(value: unknown, place: Place): boolean {
  const moment = momentOfDateTime(value);
  return isReadingOf(place._kind, moment) && readingAt(moment, place).isInvalid;
}

/** The two offsets of an ambiguous time, the smaller first. */
export function ambiguousOffsetsOf(value: ZonedValue, place: Place): number[] {
  const { offset, saving, isDaylight } = readingAt(momentOf(value), place);
  return isDaylight ? [offset - saving, offset] : [offset, offset + saving];
}

/** Offsets are whole minutes within a day, which bounds this cache. */
const timeSpans = /* @__PURE__ */ new Map<number, TimeSpan>();

export function timeSpanOfOffset(minutes: number): TimeSpan {
  const known = timeSpans.get(minutes);
  if (known) return known;
  const timeSpan = checkedTimeSpan(0, minutes * (TICKS_PER_HOUR / 60));
  timeSpans.set(minutes, timeSpan);
  return timeSpan;
}
