// What a zone's clock readings mean, by the rules that .NET follows on Linux and macOS. Times are in milliseconds, and
// offsets in minutes.
//
// .NET gives a zone one base offset, the standard one of today. It takes a period of daylight time to save the
// difference from that base, whatever the standard offset was at the time. It looks for skipped and repeated readings
// only at the two ends of such a period, so a change of the standard offset has neither, and nor has a negative saving.
import { remember, ZONES } from "../../ground/cache";
import { SETTLED_JANUARY, SETTLED_JULY, type Zone, zoneOffsets } from "../../ground/intl/time-zone";
import { remembered } from "../../ground/zone-spans";
import { MILLISECONDS_PER_DAY, MILLISECONDS_PER_MINUTE } from "../date/moment";
import { isDaylightTime } from "./daylight";

export interface ZoneRules {
  offsetAt: Zone;
  /** 1 in daylight time, and 0 in standard time. */
  daylightAt: (instant: number) => number;
  baseOffset: number;
}

/** What a reading of a zone's clock means. One that is skipped or repeated is in standard time. */
export interface Reading {
  offset: number;
  /** What the period around the reading saves. */
  saving: number;
  isDaylight: boolean;
  isInvalid: boolean;
  isAmbiguous: boolean;
}

const MINUTES_PER_DAY = 1440;

const rulesByName = /* @__PURE__ */ new Map<string, ZoneRules>();

/** Without an IANA name, these are the host's. They are not kept then, since the host can change its zone. */
export function rulesOfZone(ianaName: string | undefined): ZoneRules {
  if (ianaName === undefined) return createRules(ianaName);
  return rulesByName.get(ianaName) ?? remember(ZONES, rulesByName, ianaName, createRules(ianaName));
}

function createRules(ianaName: string | undefined): ZoneRules {
  const offsetAt = zoneOffsets(ianaName);
  const readDaylight = (instant: number) => Number(isDaylightTime(ianaName, instant));
  const daylightAt = ianaName === undefined ? readDaylight : remembered(readDaylight);
  return { offsetAt, daylightAt, baseOffset: offsetAt(daylightAt(SETTLED_JANUARY) ? SETTLED_JULY : SETTLED_JANUARY) };
}

/** A reading belongs to the later period from the moment that the clock showed when it was changed. */
export function readClock(rules: ZoneRules, clock: number): Reading {
  const instant = clock - rules.offsetAt(clock - MILLISECONDS_PER_DAY) * MILLISECONDS_PER_MINUTE;
  const offset = rules.offsetAt(instant);
  const isDaylight = rules.daylightAt(instant) === 1;
  const saving = isDaylight ? savingOf(offset, rules) : 0;
  const isInvalid = saving > 0 && !savesAt(instant - saving * MILLISECONDS_PER_MINUTE, offset, rules);
  const isAmbiguous = saving > 0 && !savesAt(instant + saving * MILLISECONDS_PER_MINUTE, offset, rules);
  return isInvalid || isAmbiguous
    ? { offset: offset - saving, saving, isDaylight: false, isInvalid, isAmbiguous }
    : { offset, saving, isDaylight, isInvalid, isAmbiguous };
}

/** A zone that has since moved across the date line does not save a whole day. */
function savingOf(offset: number, { baseOffset }: ZoneRules): number {
  const difference = offset - baseOffset;
  return difference - Math.round(difference / MINUTES_PER_DAY) * MINUTES_PER_DAY;
}

/** Whether an instant is in daylight time with this offset. */
function savesAt(instant: number, offset: number, rules: ZoneRules): boolean {
  return rules.offsetAt(instant) === offset && rules.daylightAt(instant) === 1;
}
