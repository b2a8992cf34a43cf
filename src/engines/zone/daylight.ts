// Whether a zone is on daylight saving time. Intl has no such flag, but it shows in the name of the zone's time.
import { attempt, cachedIntl } from "../../ground/intl/formatters";
import { SETTLED_JANUARY, SETTLED_JULY, zoneOffsets } from "../../ground/intl/time-zone";

export const THIRTY_DAYS = 30 * 86_400_000;
const YEAR = 12 * THIRTY_DAYS;
/** North America's daylight time: 34 weeks, less the hour that the clock skips. */
const SUMMER = (34 * 7 * 24 - 1) * 3_600_000;

/**
 * Where, and from which instant, the IANA database counts summer time as the standard and winter time as a negative
 * saving. .NET reports it so. Intl is built from a variant of the database that has it the usual way round.
 */
const NEGATIVE_SAVINGS = [
  { zones: /^(Europe\/Dublin|Eire)$/i, since: "1968-10-27" },
  { zones: /^Africa\/Windhoek$/i, since: "1990-03-21" },
  { zones: /^Africa\/(Casablanca|El_Aaiun)$/i, since: "2018-10-28T02:00Z" },
];

const DAYLIGHT_NAME = /Daylight|Summer/;

/** `instant` is in milliseconds. Without an IANA name, the zone is the host's and only its offsets tell. */
export function isDaylightTime(timeZone: string | undefined, instant: number): boolean {
  const zone = zoneOffsets(timeZone);
  const isNegative = NEGATIVE_SAVINGS.some(
    ({ zones, since }) => zones.test(timeZone ?? "") && instant >= new Date(since).getTime(),
  );

  /** Whether the clock is on what would be its standard time, somewhere between the instant and a distance from it. */
  function meetsStandardTime(distance: number): boolean {
    for (let step = 1; step <= 12; step++) {
      const saving = zone(instant) - zone(instant + (distance * step) / 12);
      if (isNegative ? saving < 0 : saving > 0) return true;
    }
    return false;
  }

  const name = englishNameAt(timeZone, instant);
  // Where CLDR has no name for a time, it counts as daylight time if it lasts for a season only.
  if (isNegative || /GMT/.test(name)) return meetsStandardTime(-YEAR) && meetsStandardTime(YEAR);
  if (!DAYLIGHT_NAME.test(name)) return false;
  // Vancouver stays on "Pacific Daylight Time" all year. That is its standard time from the end of the first summer.
  const isKept = [SETTLED_JANUARY, SETTLED_JULY].every((day) => DAYLIGHT_NAME.test(englishNameAt(timeZone, day)));
  return !isKept || meetsStandardTime(-SUMMER) || meetsStandardTime(YEAR);
}

/** A time that has no name is called by its offset from "GMT". */
function englishNameAt(timeZone: string | undefined, instant: number): string {
  const read = () => cachedIntl("DateTimeFormat", "en", { timeZone, timeZoneName: "long" }).format(instant);
  return (timeZone && attempt(read)) ?? "GMT";
}
