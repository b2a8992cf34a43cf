// TimeZoneInfo of /system, from 1980 to 2037, mostly at the transitions of its zones.
import { require, supplemental } from "../../scripts/tables/cldr.mjs";
import { call, create, get, invoke, literal, out } from "../harness/expressions.mjs";

const words = (text) => text.trim().split(/\s+/);
const MINUTE = 60_000;
const DAY = 1440 * MINUTE;

/** Ids that IANA has withdrawn, and Windows ids that stand for another zone than in .NET's release of CLDR. */
const OUTDATED = /Unknown|Factory|Pacific-New|East-Saskatchewan|Central Asia Standard|Mountain Standard Time \(Mexico/;
/** Zones whose Windows id has changed since that release. */
const REMAPPED = /^(CET|EET|MET|WET)$|Chihuahua|Coyhaique|Ojinaga|Ciudad_Juarez|Qostanay|Almaty/;

const WINDOWS_ZONES = supplemental("windowsZones")
  .windowsZones.mapTimezones.map(({ mapZone }) => mapZone)
  .filter((zone) => !OUTDATED.test(zone._other));
const ALL_NAMES = Object.values(require("cldr-bcp47/bcp47/timezone.json").keyword.u.tz)
  .flatMap((zone) => zone._alias?.split(" ") ?? [])
  .filter((name) => !OUTDATED.test(name));
const PLACES = ALL_NAMES.filter((name) => name.includes("/"));
const WINDOWS_IDS = [...new Set(WINDOWS_ZONES.map((zone) => zone._other))];

/** Zones with unusual rules: half an hour or two of saving, a negative one, a changed standard offset, a skipped day. */
const UNUSUAL = words(`Europe/Berlin America/New_York Europe/London Australia/Lord_Howe Antarctica/Troll Europe/Dublin
  Africa/Casablanca Africa/Windhoek Europe/Moscow Europe/Istanbul Pacific/Apia America/Sao_Paulo America/St_Johns
  America/Nuuk Asia/Tehran America/Caracas Europe/Lisbon America/Argentina/Buenos_Aires`);
const HOST_ZONES = [
  ...UNUSUAL,
  ...words("UTC America/Chicago Asia/Tokyo America/Asuncion America/Mexico_City Asia/Amman"),
];

/** Zones whose names are the same in .NET's release of CLDR and in today's. */
const STABLY_NAMED = words(`UTC Etc/UTC Etc/GMT+5 Europe/Berlin Europe/London Europe/Athens America/New_York US/Pacific
  America/Chicago Asia/Calcutta Africa/Nairobi`);

/** Zones that have had daylight time for which CLDR has no name, and the year from which Intl can tell it again. */
const UNNAMED_DAYLIGHT = [
  [/Adak|Atka|Aleutian|Anchorage|Alaska|Juneau|Nome/, 1984],
  [/Kirov|Astrakhan|Saratov|Ulyanovsk|Dushanbe|Ash[gk]h?abad?|Samarkand|Yekaterinburg|Ekaterinburg/, 1993],
  [/Qostanay|Aqtau|Aqtobe|Atyrau|Oral|Qyzylorda|Bishkek|Barnaul|Altai|Tomsk/, 2006],
  [/Punta_Arenas|Magallanes/, 2017],
  [/Famagusta/, 2018],
];

function offsetAt(formatter, instant) {
  const [, sign = "+", hours = 0, minutes = 0] = /GMT(?:(.)(\d\d):(\d\d))?/.exec(formatter.format(instant));
  return Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) * MINUTE;
}

const formatters = new Map();

/** A transition in the years after an instant, with the offsets on its two sides. Without one, the instant itself. */
function transitionAfter(timeZone, instant, latest) {
  if (!formatters.has(timeZone))
    formatters.set(timeZone, new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" }));
  const offsetOf = (time) => offsetAt(formatters.get(timeZone), time);
  const before = offsetOf(instant);
  const probes = [90, 180, 270, 1500, 9000].map((days) => Math.min(instant + days * DAY, latest));
  let later = probes.find((time) => offsetOf(time) !== before) ?? instant;
  let earlier = instant;
  while (later - earlier > MINUTE) {
    const middle = Math.floor((earlier + later) / 2 / MINUTE) * MINUTE;
    if (offsetOf(middle) === before) earlier = middle;
    else later = middle;
  }
  return { instant: later, offsets: [before, offsetOf(later)] };
}

/** Round-trip text, without a zone, of a time that is a number of ticks past a millisecond. */
function timeText(milliseconds, ticks) {
  const whole = Math.floor(ticks / 1e4);
  return new Date(milliseconds + whole).toISOString().slice(0, -1) + String(ticks - whole * 1e4).padStart(4, "0");
}

function pickTimes(random, timeZone, ids, edgeTicks = [-1, -2, 1]) {
  const { pick, integer } = random;
  const years = UNNAMED_DAYLIGHT.filter(([zones]) => zones.test(ids.join())).map(([, year]) => year);
  const [first, last] = [Date.UTC(Math.max(1980, ...years), 0, 5), Date.UTC(2037, 11, 25)];
  const start = integer(first / MINUTE, last / MINUTE) * MINUTE;
  const { instant, offsets } = random.chance(0.8)
    ? transitionAfter(timeZone, start, last)
    : { instant: start, offsets: [0] };
  const near = instant + pick([0, 0, integer(-8, 8) * 15, integer(-150, 150), integer(-1600, 1600)]) * MINUTE;
  const ticks = pick([0, 0, ...edgeTicks, integer(0, 6e8)]);
  const clock = timeText(near + pick(offsets), ticks);
  return {
    unspecified: literal("DateTime", clock),
    local: literal("DateTime", `${clock}+00:00`),
    utc: literal("DateTime", `${timeText(near, ticks)}Z`),
    withOffset: literal("DateTimeOffset", `${timeText(near + 330 * MINUTE, ticks)}+05:30`),
  };
}

const pickId = (random) => random.pick(random.pick([UNUSUAL, PLACES, PLACES, WINDOWS_IDS]));
const zoneOf = (id) => literal("TimeZoneInfo", id);
const UTC = get("TimeZoneInfo", "Utc");
const LOCAL = get("TimeZoneInfo", "Local");

function askZone(random, zone, times) {
  const any = random.pick([times.unspecified, times.unspecified, times.utc, times.withOffset]);
  if (random.chance(0.2))
    return invoke(zone, "IsInvalidTime", random.pick([times.unspecified, times.unspecified, times.utc]));
  return invoke(
    zone,
    random.pick(["GetUtcOffset", "IsDaylightSavingTime", "IsAmbiguousTime", "GetAmbiguousTimeOffsets"]),
    any,
  );
}

function convertTime(random, [id, otherId], times) {
  const [zone, other] = [zoneOf(id), zoneOf(otherId)];
  const dateTime = random.pick([times.unspecified, times.unspecified, times.unspecified, times.utc, times.local]);
  const [name, ...given] = random.pick([
    ["ConvertTime", random.pick([times.utc, times.withOffset]), zone],
    ["ConvertTime", dateTime, zone, random.pick([other, zone, UTC])],
    ["ConvertTimeToUtc", dateTime, zone],
    ["ConvertTimeFromUtc", random.pick([times.utc, dateTime]), zone],
    ["ConvertTimeBySystemTimeZoneId", random.pick([dateTime, times.withOffset]), id],
    ["ConvertTimeBySystemTimeZoneId", dateTime, id, otherId],
  ]);
  return invoke("TimeZoneInfo", name, ...given);
}

function useRules(random, library) {
  const ids = [pickId(random), pickId(random)];
  const times = pickTimes(random, library.TimeZoneInfo.TryConvertWindowsIdToIanaId(ids[0]) ?? ids[0], ids);
  return call(random.chance(0.5) ? askZone(random, zoneOf(ids[0]), times) : convertTime(random, ids, times));
}

function useHostZone(random) {
  const hostZone = random.pick(HOST_ZONES);
  const otherId = random.pick([hostZone, ...UNUSUAL]);
  // .NET gives a local DateTime the wrong offset in the last tick of a repeated hour.
  const times = pickTimes(random, hostZone, [], [-2, 1]);
  const remembered = invoke(times.utc, "ToLocalTime");
  const dateTime = random.pick([times.unspecified, times.local, times.utc, remembered]);
  const zone = random.pick([LOCAL, LOCAL, UTC, zoneOf(otherId)]);
  const expression = random.pick([
    invoke(zone, random.pick(["GetUtcOffset", "IsDaylightSavingTime", "IsAmbiguousTime", "IsInvalidTime"]), dateTime),
    invoke("TimeZoneInfo", "ConvertTime", dateTime, ...random.pick([[zone], [LOCAL, zone], [zone, LOCAL]])),
    invoke("TimeZoneInfo", "ConvertTimeToUtc", dateTime, ...random.pick([[], [zone]])),
    invoke("TimeZoneInfo", "ConvertTimeFromUtc", dateTime, zone),
    invoke("TimeZoneInfo", "ConvertTimeBySystemTimeZoneId", dateTime, hostZone, otherId),
    get(LOCAL, "Id"),
    invoke(dateTime, random.pick(["ToUniversalTime", "ToUniversalTime", "ToLocalTime", "IsDaylightSavingTime"])),
    create("DateTimeOffset", dateTime),
  ]);
  return { ...call(expression), hostZone };
}

const UNKNOWN_IDS = ["", "Mars/Olympus", "+01:00", "Europe/Berlin ", "Berlin", "constructor", "SystemV/EST5"];
const STABLY_MAPPED_NAMES = ALL_NAMES.filter((name) => !REMAPPED.test(name));
const STABLY_MAPPED_ZONES = WINDOWS_ZONES.filter((zone) => !REMAPPED.test(zone._type));

function convertId({ pick }) {
  const { _other: windowsId, _territory: region } = pick(STABLY_MAPPED_ZONES);
  const name = pick(STABLY_MAPPED_NAMES);
  const wrong = pick([...UNKNOWN_IDS, "europe/berlin", "tokyo standard time", "Asia/Tokyo", "Tokyo Standard Time"]);
  const [method, ...given] = pick([
    ["TryConvertIanaIdToWindowsId", pick([name, name, name, wrong])],
    ["TryConvertWindowsIdToIanaId", pick([windowsId, windowsId, wrong])],
    ["TryConvertWindowsIdToIanaId", windowsId, pick([region, region.toLowerCase(), "DE", ""])],
  ]);
  return call(invoke("TimeZoneInfo", method, ...given, out("String")));
}

function describeZone(random) {
  const { pick } = random;
  const id = pickId(random);
  const named = zoneOf(pick(STABLY_NAMED));
  const other = zoneOf(pick(["Europe/Berlin", "W. Europe Standard Time", "UTC"]));
  return call(
    pick([
      invoke("TimeZoneInfo", "FindSystemTimeZoneById", pick([id, pick(UNKNOWN_IDS), "utc"])),
      invoke("TimeZoneInfo", "TryFindSystemTimeZoneById", pick([id, pick(UNKNOWN_IDS)]), out("TimeZoneInfo")),
      get(zoneOf(id), pick(["BaseUtcOffset", "BaseUtcOffset", "HasIanaId"])),
      get(pick([named, zoneOf(pick(UNUSUAL))]), "SupportsDaylightSavingTime"),
      get(named, pick(["DisplayName", "StandardName", "DaylightName"])),
      invoke(named, random.chance(0.1) ? "HasSameRules" : "Equals", other),
    ]),
  );
}

export const SUITES = {
  "system-zones": [(random, library) => random.pick([useRules, useRules, useHostZone])(random, library), 3],
  "system-zone-ids": [(random) => random.pick([convertId, describeZone])(random), 1],
};
