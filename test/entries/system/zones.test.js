// Zones on hosts, clocks and engines that the recorded cases cannot set up. The values are .NET's.
import { afterEach, describe, expect, test, vi } from "vitest";
import { forgetSharedState } from "../../helpers.js";

const RealFormat = Intl.DateTimeFormat;

/** The library with none of its caches filled. */
async function freshLibrary() {
  vi.resetModules();
  forgetSharedState();
  const entries = [import("dotnet-culture"), import("dotnet-culture/system"), import("dotnet-culture/display")];
  return Object.assign({}, ...(await Promise.all(entries)));
}

afterEach(() => {
  Intl.DateTimeFormat = RealFormat;
  process.env.TZ = "UTC";
  vi.useRealTimers();
  vi.restoreAllMocks();
});

describe("a host's zone that Intl cannot name", () => {
  test.each([
    ["JST-9", 9],
    ["GMT+2", -2],
    ["UTC+3", -3],
  ])("TZ=%s is Local, with the host's offset", async (zone, hours) => {
    const { DateTime, formatDate, TimeSpan, TimeZoneInfo } = await freshLibrary();
    process.env.TZ = zone;
    const noon = new DateTime(2024, 7, 1, 12, 0, 0, "Utc");
    const local = noon.ToLocalTime();
    const { Local } = TimeZoneInfo;
    expect(TimeZoneInfo.ConvertTimeBySystemTimeZoneId(local, "Asia/Tokyo").ToString("s")).toBe("2024-07-01T21:00:00");
    expect(TimeZoneInfo.ConvertTimeToUtc(local)).toEqual(noon);
    expect(TimeZoneInfo.ConvertTimeFromUtc(noon, Local)).toEqual(local);
    expect([Local.BaseUtcOffset, Local.GetUtcOffset(noon)]).toEqual([
      TimeSpan.FromHours(hours),
      TimeSpan.FromHours(hours),
    ]);
    expect([local.IsDaylightSavingTime(), Local.SupportsDaylightSavingTime, Local.HasIanaId]).toEqual([
      false,
      false,
      false,
    ]);
    expect(formatDate(noon, "%H", "", Local)).toBe(String(12 + hours));
    expect(Local.Id).toBe("Local");
    expect(Local.StandardName).toBe(`GMT${local.ToString("zzz")}`);
  });

  test("one with no offset is UTC", async () => {
    const { TimeZoneInfo } = await freshLibrary();
    process.env.TZ = "garbage";
    expect(TimeZoneInfo.Local.Id).toBe("UTC");
  });
});

test.each(["1970-01-15", "2100-07-01"])("a clock that is set to %s changes no rule and no name", async (day) => {
  const { DateTime, TimeZoneInfo } = await freshLibrary();
  vi.useFakeTimers({ now: new Date(day) });
  const london = TimeZoneInfo.FindSystemTimeZoneById("Europe/London");
  expect(String(london.BaseUtcOffset)).toBe("00:00:00");
  expect(london.IsInvalidTime(new DateTime(2024, 3, 31, 1, 30, 0))).toBe(true);
  expect([london.StandardName, london.DaylightName]).toEqual(["Greenwich Mean Time", "British Summer Time"]);
});

test("a local time is standard time in both halves of another zone's repeated hour, and a UTC one is not", async () => {
  const { DateTime, TimeZoneInfo } = await freshLibrary();
  const troll = TimeZoneInfo.FindSystemTimeZoneById("Antarctica/Troll");
  const utc = new DateTime(2024, 10, 27, 1, 0, 0, "Utc").AddTicks(-2);
  expect([troll.IsDaylightSavingTime(utc.ToLocalTime()), troll.IsDaylightSavingTime(utc)]).toEqual([false, true]);
});

describe("with the core alone", () => {
  test.each([
    ["Europe/Dublin", [2024, 10, 27, 1, 40, 0], "2024-10-27T00:40:00"],
    ["Europe/Dublin", [2024, 3, 31, 1, 40, 0], "2024-03-31T00:40:00"],
    ["Europe/Istanbul", [2015, 11, 8, 3, 30, 0], "2015-11-08T00:30:00"],
    ["Europe/London", [2024, 10, 27, 1, 40, 0], "2024-10-27T01:40:00"],
  ])("%s reads %j as .NET does, as the host's zone and as a provider's", async (timeZone, parts, universal) => {
    const { DateTime, DateTimeOffset } = await import("dotnet-culture");
    const clock = new DateTime(...parts);
    expect(DateTimeOffset.Parse(clock.ToString("s"), { culture: "", timeZone }).UtcDateTime.ToString("s")).toBe(
      universal,
    );
    process.env.TZ = timeZone;
    expect(clock.ToUniversalTime().ToString("s")).toBe(universal);
  });

  test("a Date keeps its instant in both halves of Dublin's repeated hour", async () => {
    const { DateTime, formatDate } = await import("dotnet-culture");
    process.env.TZ = "Europe/Dublin";
    const dates = [new Date("2024-10-27T00:40Z"), new Date("2024-10-27T01:40Z")];
    expect(dates.map((date) => formatDate(date, "HH:mm zzz", ""))).toEqual(["01:40 +01:00", "01:40 +00:00"]);
    expect(dates.map((date) => DateTime.fromDate(date).toDate())).toEqual(dates);
  });

  test("a day whose midnight was skipped is still that day as a Date", async () => {
    const { DateOnly } = await import("dotnet-culture");
    process.env.TZ = "America/Asuncion";
    expect(new DateOnly(2023, 10, 1).toDate()).toEqual(new Date(2023, 9, 1));
  });

  test.each([
    ["America/New_York", "0001-01-01T00:00:00Z", "0001-01-01T00:00:00"],
    ["Asia/Tokyo", "9999-12-31T23:59:59.999Z", "9999-12-31T23:59:59"],
  ])("in %s, the Date %s stops at the end of the range", async (timeZone, instant, expected) => {
    const { DateTime, DateTimeOffset, format, formatDate } = await import("dotnet-culture");
    const date = new Date(instant);
    expect(DateTimeOffset.fromDate(date, timeZone).ToString("s")).toBe(expected);
    expect(formatDate(date, "s", "", timeZone)).toBe(expected);
    expect(formatDate(date, "s", { culture: "", timeZone })).toBe(expected);
    process.env.TZ = timeZone;
    expect([formatDate(date, "s"), format("{0:s}", date), DateTime.fromDate(date).ToString("s")]).toEqual(
      Array(3).fill(expected),
    );
  });

  test("a Date that is out of range in UTC too is refused", async () => {
    const { formatDate } = await import("dotnet-culture");
    expect(() => formatDate(new Date("0000-12-31T23:59:59Z"), "s", "", "America/New_York")).toThrow("years 1 to 9999");
  });
});

test("a zone that keeps its summer time is in standard time, whatever Intl calls it", async () => {
  // As in release 2026b of the IANA database: from this instant, Vancouver's clock stays as it is in any July.
  const lastChange = Date.parse("2026-03-08T10:00Z");
  Intl.DateTimeFormat = class extends RealFormat {
    format(instant) {
      const options = this.resolvedOptions();
      if (options.timeZone !== "America/Vancouver" || instant < lastChange) return super.format(instant);
      if (options.timeZoneName) return super.format(Date.UTC(2025, 6));
      return new RealFormat("en", { ...options, timeZone: "Etc/GMT+7" }).format(instant);
    }
  };
  const { DateTime, TimeZoneInfo } = await freshLibrary();
  const vancouver = TimeZoneInfo.FindSystemTimeZoneById("America/Vancouver");
  const isDaylight = (instant) => vancouver.IsDaylightSavingTime(new Date(instant));
  expect(String(vancouver.BaseUtcOffset)).toBe("-07:00:00");
  expect(["2025-07-01", "2026-07-01", "2026-11-01T08:59:59Z"].map(isDaylight)).toEqual([true, true, true]);
  expect(["2026-01-15", "2026-11-01T09:00Z", "2027-01-15", "2027-07-01"].filter(isDaylight)).toEqual([]);
  expect(vancouver.IsAmbiguousTime(new DateTime(2026, 11, 1, 1, 30, 0))).toBe(false);
});

test.each([
  ["CLDR's names", ["Asia/Calcutta", "Europe/Kiev"]],
  ["IANA's names and bare offsets", ["Asia/Kolkata", "CET", "Etc/GMT+5", "Europe/Kyiv", "UTC"]],
])("an engine that lists %s gives the same zones", async (_, names) => {
  const { listTimeZones, TimeZoneInfo } = await freshLibrary();
  vi.spyOn(Intl, "supportedValuesOf").mockReturnValue(names);
  expect(listTimeZones().map(({ id }) => id)).toEqual(["UTC", "Europe/Kyiv", "Asia/Kolkata"]);
  expect(TimeZoneInfo.GetSystemTimeZones().map(({ Id }) => Id)).toEqual(["UTC", "Europe/Kyiv", "Asia/Kolkata"]);
});

describe("a zone's name stays whole", () => {
  const splitting = (typeOfDigits) =>
    class extends RealFormat {
      formatToParts(instant) {
        const typeOfWord = (word) => (/\d/.test(word) ? typeOfDigits : "timeZoneName");
        const typeOf = (piece) => (/\w/.test(piece) ? typeOfWord(piece) : "literal");
        const split = (name) => name.match(/\w+|\W/g).map((value) => ({ type: typeOf(value), value }));
        return super
          .formatToParts(instant)
          .flatMap((part) => (part.type === "timeZoneName" ? split(part.value) : part));
      }
    };

  test.each([
    [
      "has no formatToParts",
      class extends RealFormat {
        formatToParts = undefined;
      },
    ],
    ["splits it", splitting("timeZoneName")],
    ["takes its digits for literals", splitting("literal")],
  ])("on an engine that %s", async (_, Format) => {
    Intl.DateTimeFormat = Format;
    const { listTimeZones, TimeZoneInfo } = await freshLibrary();
    const berlin = TimeZoneInfo.FindSystemTimeZoneById("Europe/Berlin");
    expect(berlin.DisplayName).toBe("(UTC+01:00) Central European Time (Berlin)");
    expect(berlin.DaylightName).toBe("Central European Summer Time");
    expect(TimeZoneInfo.FindSystemTimeZoneById("Etc/GMT+3").StandardName).toBe("GMT-03:00");
    vi.spyOn(Intl, "supportedValuesOf").mockReturnValue(["Asia/Tokyo"]);
    expect(listTimeZones({ culture: "en" }).at(-1).name).toBe("Japan Standard Time");
  });
});

describe("the ids that Windows has retired", () => {
  test.each([
    ["Kamchatka Standard Time", "Asia/Kamchatka"],
    ["Armenian Standard Time", "Asia/Yerevan"],
    ["Mexico Standard Time", "America/Mexico_City"],
    ["Mexico Standard Time 2", "America/Mazatlan"],
  ])("%s is %s", async (id, ianaName) => {
    const { TimeZoneInfo } = await import("dotnet-culture/system");
    const zone = TimeZoneInfo.FindSystemTimeZoneById(id.toLowerCase());
    expect([zone.Id, zone.HasIanaId]).toEqual([id, false]);
    expect(zone.HasSameRules(TimeZoneInfo.FindSystemTimeZoneById(ianaName))).toBe(true);
    expect(TimeZoneInfo.TryConvertWindowsIdToIanaId(id)).toBe(ianaName);
    expect(TimeZoneInfo.TryConvertIanaIdToWindowsId(ianaName)).not.toBe(id);
  });

  test("one that no place matches is not found", async () => {
    const { TimeZoneInfo } = await import("dotnet-culture/system");
    expect(TimeZoneInfo.TryFindSystemTimeZoneById("Mid-Atlantic Standard Time")).toBeUndefined();
  });
});
