// `ToString` of the date and time types.

import { dateDataOf } from "../../cultures/date-data";
import { timeZoneOf } from "../../cultures/provider";
import { withLocalZone } from "../../engines/date/local-time";
import type { DaysAndTicks, Moment } from "../../engines/date/moment";
import { writeDuration } from "../../engines/date/writing/write-duration";
import { formatMoment } from "../../engines/date/writing/write-moment";
import type { Provider } from "../../ground/culture-data";
import { zoneOffsets } from "../../ground/intl/time-zone";

/** The provider's zone stands in for the host's. */
export function momentToString(
  moment: Moment,
  format: string | null | undefined,
  provider: Provider | null | undefined,
): string {
  const data = dateDataOf(provider);
  const timeZone = timeZoneOf(provider);
  if (timeZone === undefined) return formatMoment(moment, format, data);
  const zone = zoneOffsets(timeZone);
  return formatMoment(withLocalZone(moment, zone), format, data, zone);
}

/** `constantText` is the duration in the format `c`, which a `TimeSpan` already holds. */
export function durationToString(
  duration: DaysAndTicks,
  format: string | null | undefined,
  provider: Provider | null | undefined,
  constantText?: string,
): string {
  // A duration is the same in every zone, but an unknown zone is an error whatever the value.
  zoneOffsets(timeZoneOf(provider));
  const data = dateDataOf(provider);
  return constantText && (format == null || format === "c") ? constantText : writeDuration(duration, format, data);
}
