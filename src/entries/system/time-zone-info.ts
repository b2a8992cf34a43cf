import type { DateTime } from "../../core/dates/date-time";
import type { DateTimeOffset } from "../../core/dates/date-time-offset";
import type { TimeSpan } from "../../core/dates/time-span";
import { LOCAL, type MomentKind, UNSPECIFIED, UTC } from "../../engines/date";
import { forgetHostZone, hostZoneName, listedZoneNames, rulesOfZone } from "../../engines/zone";
import { type Pool, remember, ZONES } from "../../ground/cache";
import { checkString } from "../../ground/checks";
import { ArgumentException, wrongArgument } from "../../ground/errors";
import { hostZone, SETTLED_JANUARY, SETTLED_JULY } from "../../ground/intl/time-zone";
import { isOfType, LibraryObject } from "../../ground/library-object";
import {
  convertDateTime,
  convertDateTimeOffset,
  isDateTimeOffset,
  momentOfDateTime,
  type ZonedValue,
} from "./zone-conversion";
import { hasTransitions, haveSameOffsets } from "./zone-history";
import { findZoneIds, hostIdsOf, ianaIdOf, windowsIdOf, type ZoneIds, zoneNotFound } from "./zone-ids";
import { nameOfZone, uiCultureName } from "./zone-names";
import {
  ambiguousOffsetsOf,
  isAmbiguous,
  isDaylight,
  isInvalid,
  timeSpanOfOffset,
  utcOffsetOf,
} from "./zone-questions";

/**
 * A time zone, by its IANA name or its Windows id. Its rules are those of this runtime's Intl. Every function of the
 * library that takes a zone takes one of these.
 * @example
 * const berlin = TimeZoneInfo.FindSystemTimeZoneById("W. Europe Standard Time");
 * TimeZoneInfo.ConvertTimeFromUtc(DateTime.UtcNow, berlin);
 */
export class TimeZoneInfo extends LibraryObject {
  /** The id that the zone was found by: an IANA name or a Windows id. */
  declare readonly Id: string;
  /** @internal The host's zone has none where Intl cannot name it. */
  declare readonly _ianaName: string | undefined;
  /** @internal Only `Local` and `Utc` give a `DateTime` a kind. */
  declare readonly _kind: MomentKind;

  /** @internal */
  constructor(ids: ZoneIds, kind: MomentKind) {
    super();
    if (typeof ids?.id !== "string") {
      throw new ArgumentException(
        "A TimeZoneInfo has no public constructor: use FindSystemTimeZoneById, Local or Utc.",
      );
    }
    this.Id = ids.id;
    this._ianaName = ids.ianaName;
    this._kind = kind;
    Object.freeze(this);
  }

  /** Coordinated Universal Time. */
  static get Utc(): TimeZoneInfo {
    return utcZone();
  }

  /** The host's zone. Where Intl cannot name it, as with `TZ=JST-9`, it has the host's offsets and the `Id` "Local". */
  static get Local(): TimeZoneInfo {
    return localZone();
  }

  /** The zone of an IANA name or a Windows id, in any case. An unknown one is a `TimeZoneNotFoundException`. */
  static FindSystemTimeZoneById(id: string): TimeZoneInfo {
    return zoneById(id);
  }

  /** As `FindSystemTimeZoneById`, but gives `undefined` in the place of an error. */
  static TryFindSystemTimeZoneById(id: string | null | undefined): TimeZoneInfo | undefined {
    return typeof id === "string" ? findZone(id) : undefined;
  }

  /** Every zone that Intl lists, and UTC, by base offset and then by display name. Sorting reads all their names. */
  static GetSystemTimeZones(skipSorting = false): TimeZoneInfo[] {
    return skipSorting ? allZones() : sortedZones();
  }

  /** `"Europe/Vienna"` gives `"W. Europe Standard Time"`. An unknown name gives `undefined`. */
  static TryConvertIanaIdToWindowsId(ianaId: string | null | undefined): string | undefined {
    return typeof ianaId === "string" ? windowsIdOf(ianaId) : undefined;
  }

  /** `"W. Europe Standard Time"` gives `"Europe/Berlin"`, and with the region `"AT"` it gives `"Europe/Vienna"`. */
  static TryConvertWindowsIdToIanaId(windowsId: string | null | undefined, region?: string | null): string | undefined {
    return typeof windowsId === "string" ? ianaIdOf(windowsId, checkString("the region", region ?? "")) : undefined;
  }

  /** Makes `Local` ask the host for its zone again. It notices a change to other rules by itself. */
  static ClearCachedData(): void {
    forgetHostZone();
  }

  /** The same instant with the zone's offset. */
  static ConvertTime(value: DateTimeOffset, destination: TimeZoneInfo): DateTimeOffset;
  /** The zone's clock at a UTC or local time. An unspecified time is taken for a local one. */
  static ConvertTime(value: DateTime | Date, destination: TimeZoneInfo): DateTime;
  /** From one zone's clock to another's. A time that the source's clock skips is an `ArgumentException`. */
  static ConvertTime(value: DateTime, source: TimeZoneInfo, destination: TimeZoneInfo): DateTime;
  static ConvertTime(value: ZonedValue, ...zones: TimeZoneInfo[]): DateTime | DateTimeOffset {
    checkZoneCount(zones);
    return zones.length === 1
      ? convertTo(value, checkZone(zones[0]))
      : convertDateTime(momentOfDateTime(value), checkZone(zones[0]), checkZone(zones[1]));
  }

  /** As `ConvertTime`, with the id of the zone. */
  static ConvertTimeBySystemTimeZoneId(value: DateTimeOffset, destinationId: string): DateTimeOffset;
  /** As `ConvertTime`, with the id of the zone. */
  static ConvertTimeBySystemTimeZoneId(value: DateTime | Date, destinationId: string): DateTime;
  /** As `ConvertTime`, with the ids of the two zones. */
  static ConvertTimeBySystemTimeZoneId(value: DateTime, sourceId: string, destinationId: string): DateTime;
  static ConvertTimeBySystemTimeZoneId(value: ZonedValue, ...ids: string[]): DateTime | DateTimeOffset {
    checkZoneCount(ids);
    const zone = zoneById(ids[0]);
    if (ids.length === 1) return convertTo(value, zone);
    const destination = zoneById(ids[1]);
    const moment = momentOfDateTime(value);
    const isFromLocal = moment.kind === LOCAL && zone.Id === localZone().Id;
    return convertDateTime(moment, isFromLocal ? localZone() : zone, destination);
  }

  /** The zone's clock at a UTC time. An unspecified time is taken for UTC; a local one is an `ArgumentException`. */
  static ConvertTimeFromUtc(value: DateTime | Date, destination: TimeZoneInfo): DateTime {
    return convertDateTime(momentOfDateTime(value), utcZone(), checkZone(destination));
  }

  /**
   * The UTC time at which a zone's clock, or the host's, shows a time. Of a time that the clock shows twice, it is the
   * one in standard time. One that it skips is an `ArgumentException`.
   */
  static ConvertTimeToUtc(value: DateTime | Date, source?: TimeZoneInfo): DateTime {
    const moment = momentOfDateTime(value);
    return convertDateTime(moment, source === undefined ? zoneOfKind(moment.kind) : checkZone(source), utcZone());
  }

  /** Whether `Id` is an IANA name, and not a Windows id. */
  get HasIanaId(): boolean {
    return this.Id === this._ianaName;
  }

  /** Such as "(UTC+01:00) Central European Time (Berlin)", in the language of `CurrentUICulture`. */
  get DisplayName(): string {
    return nameOfZone(this._ianaName, "display");
  }

  /** Such as "Central European Standard Time". */
  get StandardName(): string {
    return nameOfZone(this._ianaName, "standard");
  }

  /** Such as "Central European Summer Time". */
  get DaylightName(): string {
    return nameOfZone(this._ianaName, "daylight");
  }

  /** The offset of standard time by the zone's present rules. For the offset at some time, use `GetUtcOffset`. */
  get BaseUtcOffset(): TimeSpan {
    return timeSpanOfOffset(rulesOfZone(this._ianaName).baseOffset);
  }

  /** As in .NET on Linux, this is true of nearly every zone whose clock was ever changed, also long ago. */
  get SupportsDaylightSavingTime(): boolean {
    return hasTransitions(this._ianaName);
  }

  /** The offset at an instant. An unspecified `DateTime` is read on this zone's clock. */
  GetUtcOffset(value: DateTime | DateTimeOffset | Date): TimeSpan {
    return timeSpanOfOffset(utcOffsetOf(value, this));
  }

  /** Whether daylight saving time is in force. A time that the clock skips, or shows twice, counts as standard time. */
  IsDaylightSavingTime(value: DateTime | DateTimeOffset | Date): boolean {
    return isDaylight(value, this);
  }

  /** Whether the clock shows this time twice, because it is put back. */
  IsAmbiguousTime(value: DateTime | DateTimeOffset | Date): boolean {
    return isAmbiguous(value, this);
  }

  /** Whether the clock skips this time, because it is put forward. */
  IsInvalidTime(value: DateTime): boolean {
    return isInvalid(value, this);
  }

  /** The two offsets of a time that the clock shows twice, the smaller first. Any other is an `ArgumentException`. */
  GetAmbiguousTimeOffsets(value: DateTime | DateTimeOffset | Date): TimeSpan[] {
    if (!this.IsAmbiguousTime(value)) {
      throw new ArgumentException(`${value.toJSON()} is not ambiguous in the zone ${this.Id}.`);
    }
    return ambiguousOffsetsOf(value, this).map(timeSpanOfOffset);
  }

  /** Whether the two zones have always had the same offsets, whatever their ids. */
  HasSameRules(other: TimeZoneInfo): boolean {
    return haveSameOffsets(this._ianaName, checkZone(other)._ianaName);
  }

  /** Whether `other` is a zone with the same `Id`. */
  Equals(other: unknown): boolean {
    return isOfType<TimeZoneInfo>(other, "TimeZoneInfo") && other.Id === this.Id;
  }

  /** The `DisplayName`. */
  ToString(): string {
    return this.DisplayName;
  }

  /** The `DisplayName`. */
  toString(): string {
    return this.DisplayName;
  }

  /** The `Id`, which `FindSystemTimeZoneById` reads back. */
  toJSON(): string {
    return this.Id;
  }

  /** @internal */
  get _typeName(): "TimeZoneInfo" {
    return "TimeZoneInfo";
  }

  /** @internal */
  _describe(): string {
    return this.Id;
  }
}

const SORTED_ZONES: Pool = { name: "sorted zones", entryWeight: 10_000 };

const zonesById = /* @__PURE__ */ new Map<string, TimeZoneInfo>();
const sortedByCulture = /* @__PURE__ */ new Map<string, TimeZoneInfo[]>();
let listed: TimeZoneInfo[] | undefined;
let utc: TimeZoneInfo | undefined;
let local: { hostName: string | undefined; zone: TimeZoneInfo } | undefined;

function utcZone(): TimeZoneInfo {
  utc ??= new TimeZoneInfo({ id: "UTC", ianaName: "UTC" }, UTC);
  return utc;
}

function localZone(): TimeZoneInfo {
  const hostName = hostZoneName() ?? (isHostOnUtc() ? "UTC" : undefined);
  if (!local || local.hostName !== hostName) local = { hostName, zone: new TimeZoneInfo(hostIdsOf(hostName), LOCAL) };
  return local.zone;
}

function isHostOnUtc(): boolean {
  return hostZone(SETTLED_JANUARY) === 0 && hostZone(SETTLED_JULY) === 0;
}

/** Where a `DateTime` is from, if a call does not say. */
function zoneOfKind(kind: MomentKind): TimeZoneInfo {
  return kind === UTC ? utcZone() : localZone();
}

function findZone(id: string): TimeZoneInfo | undefined {
  const known = zonesById.get(id);
  if (known) return known;
  if (/^utc$/i.test(id)) return remember(ZONES, zonesById, id, utcZone());
  const ids = findZoneIds(id);
  return ids && remember(ZONES, zonesById, id, new TimeZoneInfo(ids, UNSPECIFIED));
}

function zoneById(id: string): TimeZoneInfo {
  const zone = findZone(checkString("the id", id));
  if (!zone) throw zoneNotFound(id);
  return zone;
}

function checkZone(zone: unknown): TimeZoneInfo {
  if (isOfType<TimeZoneInfo>(zone, "TimeZoneInfo")) return zone;
  throw wrongArgument("the zone", "a TimeZoneInfo, such as FindSystemTimeZoneById gives", zone);
}

function allZones(): TimeZoneInfo[] {
  listed ??= ["UTC", ...listedZoneNames()].map(findZone).filter((zone) => zone !== undefined);
  return [...listed];
}

function sortedZones(): TimeZoneInfo[] {
  const culture = uiCultureName();
  const known = sortedByCulture.get(culture);
  if (known) return [...known];
  const rows = allZones().map((zone) => ({ zone, offset: zone.BaseUtcOffset.TotalMinutes, name: zone.DisplayName }));
  rows.sort((one, other) => one.offset - other.offset || (one.name < other.name ? -1 : 1));
  return [
    ...remember(
      SORTED_ZONES,
      sortedByCulture,
      culture,
      rows.map(({ zone }) => zone),
    ),
  ];
}

/** A conversion takes the destination alone, or the source and the destination. */
function checkZoneCount({ length }: unknown[]): void {
  if (length !== 1 && length !== 2) throw wrongArgument("the number of zones", "1 or 2", length);
}

function convertTo(value: ZonedValue, destination: TimeZoneInfo): DateTime | DateTimeOffset {
  if (isDateTimeOffset(value)) return convertDateTimeOffset(value, destination);
  const moment = momentOfDateTime(value);
  return convertDateTime(moment, zoneOfKind(moment.kind), destination);
}
