// What the recorded answers of .NET cannot cover: JavaScript's own values, bad input and the objects.
import { deepStrictEqual } from "node:assert";
import { inspect } from "node:util";
import { DateTime, DateTimeKind, DateTimeOffset, Decimal, format, formatDate, Int16, TimeSpan } from "dotnet-culture";
import {
  bool,
  Convert,
  Enum,
  formatMicrosoftDate,
  Guid,
  parseMicrosoftDate,
  StringComparison,
  string,
  TimeZoneInfo,
  TimeZoneNotFoundException,
  XmlConvert,
} from "dotnet-culture/system";
import { parse, stringify } from "lossless-json";
import { afterEach, describe, expect, test, vi } from "vitest";
import { readonly } from "vue";
import { expectError } from "../../helpers.js";

const Color = { Red: 1, Green: 2, Blue: 4 };
const ID = "0f8fad5b-d9cb-469f-a165-70867728950e";
const berlin = TimeZoneInfo.FindSystemTimeZoneById("W. Europe Standard Time");

afterEach(() => {
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});

describe("bad input", () => {
  const parsers = {
    "bool.Parse": bool.Parse,
    "Convert.ToInt32": Convert.ToInt32,
    "Convert.ToInt32 in a base": (text) => Convert.ToInt32(text, 16),
    "Enum.Parse": (text) => Enum.Parse(Color, text),
    "Guid.Parse": Guid.Parse,
    "XmlConvert.ToTimeSpan": XmlConvert.ToTimeSpan,
    parseMicrosoftDate,
  };

  test.each(Object.entries(parsers))("%s refuses a text past the limit", (_, parser) => {
    expectError(() => parser("0".repeat(1_000_001)), "FormatException", /1,000,000/);
  });

  test("a TryParse gives nothing for a text past the limit, or for no text", () => {
    for (const text of [`true${" ".repeat(1e6)}`, null, undefined, 5]) {
      expect([bool.TryParse(text), Guid.TryParse(text), Enum.TryParse(Color, text)]).toEqual([
        undefined,
        undefined,
        undefined,
      ]);
    }
  });

  const ODD_VALUES = [
    undefined,
    null,
    Number.NaN,
    -1.5,
    5n,
    "x",
    Symbol("odd"),
    {},
    Object.create(null),
    [],
    () => {},
    new Date(Number.NaN),
  ];
  const owners = { bool, Convert, Enum, Guid, string, TimeZoneInfo, XmlConvert, berlin, guid: Guid.Parse(ID) };
  const usualArguments = { Enum: [Color, "Red"], string: ["text", "t"], TimeZoneInfo: [DateTime.UnixEpoch, berlin] };

  function methodsOf(owner) {
    const holder =
      typeof owner === "function" || Object.getPrototypeOf(owner) === Object.prototype
        ? owner
        : Object.getPrototypeOf(owner);
    const isMethod = (name) =>
      /^[A-Z]|^define/.test(name) && typeof Object.getOwnPropertyDescriptor(holder, name).value === "function";
    return Object.getOwnPropertyNames(holder).filter((name) => isMethod(name) && name !== "GetSystemTimeZones");
  }

  function errorOf(action) {
    try {
      action();
      return undefined;
    } catch (error) {
      return error;
    }
  }

  test.each(Object.keys(owners))("no method of %s throws one of JavaScript's own errors", (name) => {
    const [first, second] = usualArguments[name] ?? ["1", "D"];
    const argumentLists = ODD_VALUES.flatMap((odd) => [
      [odd],
      [odd, second],
      [odd, 16],
      [first, odd],
      [first, second, odd],
    ]);
    const faults = methodsOf(owners[name]).flatMap((method) =>
      argumentLists
        .map((given) => ({ method, given, error: errorOf(() => owners[name][method](...given)) }))
        .filter(({ error }) => error && !error.name.endsWith("Exception")),
    );
    expect(methodsOf(owners[name]).length).toBeGreaterThan(1);
    expect(faults.slice(0, 3)).toEqual([]);
  });
});

describe("string", () => {
  test("takes null and undefined where C# takes null", () => {
    expect([string.Compare(null, ""), string.Compare("", undefined), string.Compare(null, undefined)]).toEqual([
      -1, 1, 0,
    ]);
    expect(string.Equals(null, null, StringComparison.Ordinal)).toBe(true);
    expect(string.Replace("a-b", "-", null)).toBe("ab");
    expect(string.Join(null, new Set(["a", null, "b"]))).toBe("ab");
    expectError(() => string.Contains("a", null), "ArgumentNullException", /the value/);
  });

  test("refuses an argument that it would have to ignore", () => {
    expectError(() => string.Equals("a", "A", 5), "ArgumentException", /StringComparison/);
    expectError(
      () => string.StartsWith("a", "A", StringComparison.Ordinal, "tr-TR"),
      "ArgumentException",
      /last argument/,
    );
    expectError(() => string.IndexOf("a", "A", true), "ArgumentException", /StringComparison/);
    expectError(() => string.CompareOrdinal("a", "A", true), "ArgumentException", /last argument/);
    expect(string.IndexOf("aA", "A", undefined, StringComparison.OrdinalIgnoreCase)).toBe(0);
  });

  test("refuses a result that no engine could hold", () => {
    expectError(() => string.Replace("a".repeat(1000), "a", "b".repeat(1e6)), "ArgumentOutOfRangeException", /length/);
  });
});

describe("Convert", () => {
  test("takes nothing for zero", () => {
    expect([Convert.ToInt32(null), Convert.ToInt64(null, 16), Convert.ToBoolean(undefined)]).toEqual([0, 0n, false]);
    expect([Convert.ToString(null), Convert.ToChar(null)]).toEqual(["", "\0"]);
    expect(Convert.ToDateTime(null)).toBe(DateTime.MinValue);
  });

  test("takes a number for an int where it fits, and a bigint for a long", () => {
    expect([-1, -1n, Int16(-1), -(2 ** 32)].map((value) => Convert.ToString(value, 16))).toEqual([
      "ffffffff",
      "ffffffffffffffff",
      "ffff",
      "ffffffff00000000",
    ]);
    expect(Convert.ToChar(65)).toBe("A");
    expectError(() => Convert.ToString(1.5, 16), "ArgumentException", /whole number/);
  });

  test("never gives a negative zero for a whole type", () => {
    expect(Convert.ToInt32(-0.4)).toBe(0);
  });

  test("writes a Date in the provider's zone", () => {
    expect(Convert.ToString(new Date(0), { culture: "", timeZone: berlin })).toBe("01/01/1970 01:00:00");
  });
});

describe("Enum", () => {
  test("refuses a number that an enum of strings has no member for", () => {
    expect(Enum.Parse(DateTimeKind, "1")).toBe(DateTimeKind.Utc);
    expectError(() => Enum.Parse(DateTimeKind, "7"), "ArgumentException", /Unspecified, Utc, Local/);
  });

  test("does not take what every object inherits for a member", () => {
    expect(Enum.TryParse(Color, "constructor")).toBeUndefined();
    expect(Enum.IsDefined(Color, "toString")).toBe(false);
  });

  test("takes the signed result of a bitwise operator on flags without a sign", () => {
    const Mask = Enum.define({ Low: 1, High: 0x80000000 }, { flags: true });
    expect(Enum.ToString(Mask, Mask.Low | Mask.High)).toBe("Low, High");
    expect(Enum.HasFlag(Mask.Low | Mask.High, Mask.High)).toBe(true);
  });

  test("refuses members that do not fit the declared type", () => {
    expectError(() => Enum.define({ Large: 256 }, { underlyingType: "byte" }), "ArgumentException", /fit byte/);
  });
});

describe("Guid", () => {
  test("is a value that can be printed, compared and held", () => {
    expect(inspect(Guid.Parse(ID))).toBe(`Guid(${ID})`);
    expect(JSON.stringify(readonly(Guid.Parse(ID)))).toBe(`"${ID}"`);
    deepStrictEqual(Guid.Parse(ID), new Guid(`{${ID.toUpperCase()}}`));
    expect(Guid.Parse(ID).Equals({ ...Guid.Parse(ID) })).toBe(false);
    expect(Guid.Empty).toBe(Guid.Empty);
    expect(Object.isFrozen(Guid.Empty)).toBe(true);
  });

  test("makes distinct identifiers of version 4", () => {
    const texts = Array.from({ length: 100 }, () => Guid.NewGuid().toString());
    expect(new Set(texts).size).toBe(100);
    for (const text of texts) expect(text).toMatch(/^.{14}4.{4}[89ab]/);
  });

  test("starts an identifier of version 7 with its time", () => {
    const guid = Guid.CreateVersion7(DateTimeOffset.FromUnixTimeMilliseconds(0x0123456789ab));
    expect(guid.toString()).toMatch(/^01234567-89ab-7...-[89ab]/);
  });

  test("does not fall back on a weak source of randomness", () => {
    vi.stubGlobal("crypto", undefined);
    expectError(Guid.NewGuid, "InvalidOperationException", /crypto/);
  });
});

describe("TimeZoneInfo", () => {
  test("is a value that can be printed, compared and held", () => {
    expect(inspect(berlin)).toBe("TimeZoneInfo(W. Europe Standard Time)");
    deepStrictEqual(TimeZoneInfo.FindSystemTimeZoneById("w. europe standard time"), berlin);
    expect(readonly(berlin).BaseUtcOffset.toString()).toBe("01:00:00");
    expect(TimeZoneInfo.FindSystemTimeZoneById("UTC")).toBe(TimeZoneInfo.Utc);
    expect(TimeZoneInfo.Local).toBe(TimeZoneInfo.Local);
  });

  test("is accepted wherever a zone is, and the error for a Windows id points to it", () => {
    expect(formatDate(new Date(0), "HH:mm", "", berlin)).toBe("01:00");
    expect(format({ culture: "", timeZone: berlin }, "{0:zzz}", new Date(0))).toBe("+01:00");
    expectError(() => formatDate(new Date(0), "t", "", berlin.Id), "ArgumentException", /FindSystemTimeZoneById/);
    expect(() => TimeZoneInfo.FindSystemTimeZoneById("Berlin")).toThrow(TimeZoneNotFoundException);
  });

  test("takes a Date for its instant", () => {
    expect(TimeZoneInfo.ConvertTime(new Date(0), berlin).ToString("O")).toBe("1970-01-01T01:00:00.0000000");
    expect(berlin.IsDaylightSavingTime(new Date("2024-07-01"))).toBe(true);
  });

  test("follows the host's zone, under IANA's present name", () => {
    vi.stubEnv("TZ", "Asia/Kolkata");
    expect(TimeZoneInfo.Local.Id).toBe("Asia/Kolkata");
  });

  test("keeps Morocco's last summer time up to the hour at which it became the standard", () => {
    const casablanca = TimeZoneInfo.FindSystemTimeZoneById("Africa/Casablanca");
    expect(casablanca.IsDaylightSavingTime(new Date("2018-10-28T01:40Z"))).toBe(true);
    expect(casablanca.IsDaylightSavingTime(new Date("2018-10-28T02:20Z"))).toBe(false);
  });

  test("stops at the ends of the range of dates", () => {
    const pacific = TimeZoneInfo.FindSystemTimeZoneById("Pacific Standard Time");
    expect(TimeZoneInfo.ConvertTimeFromUtc(DateTime.MinValue, pacific).Ticks).toBe(0n);
    expect(TimeZoneInfo.ConvertTime(DateTimeOffset.MaxValue, berlin).EqualsExact(DateTimeOffset.MaxValue)).toBe(true);
  });

  test("lists each zone once, from west to east", () => {
    const zones = TimeZoneInfo.GetSystemTimeZones();
    const ids = zones.map((zone) => zone.Id);
    const offsets = zones.map((zone) => zone.BaseUtcOffset.TotalMinutes);
    expect(ids).toEqual(expect.arrayContaining(["UTC", "Europe/Kyiv", "Asia/Kolkata"]));
    expect(new Set(ids).size).toBe(ids.length);
    expect(offsets).toEqual([...offsets].sort((one, other) => one - other));
  });
});

describe("the wire formats", () => {
  test("a Microsoft date keeps its offset", () => {
    for (const text of ["/Date(0+0200)/", "/Date(-1-0330)/", "/Date(1709647440000+0000)/"]) {
      expect(formatMicrosoftDate(parseMicrosoftDate(text))).toBe(text);
    }
    expect(parseMicrosoftDate("/Date(0-0330)/").Offset.Equals(TimeSpan.FromMinutes(-210))).toBe(true);
    expect(parseMicrosoftDate("/Date(-62135596800000-0500)/").UtcTicks).toBe(0n);
  });

  test("near a transition, a time of no kind gets the offset that it would have as UTC", () => {
    vi.stubEnv("TZ", "America/New_York");
    const clock = new DateTime(2021, 3, 14, 5, 59, 0);
    expect(formatMicrosoftDate(clock)).toBe("/Date(1615715940000-0500)/");
    expect(formatMicrosoftDate(DateTime.SpecifyKind(clock, DateTimeKind.Local))).toBe("/Date(1615715940000-0400)/");
  });

  test("an offset that is none is refused", () => {
    for (const text of ["/Date(0+2)/", "/Date(0+0260)/", "/Date(0+1401)/"]) {
      expectError(() => parseMicrosoftDate(text), "FormatException", /Invalid date/);
    }
  });

  test("lossless-json keeps every digit of a decimal in both directions", () => {
    const json = '{"values":[79228162514264337593543950335,-0.1234567890123456789012345678,1.10]}';
    const parsed = parse(json, null, (digits) => Decimal(digits));
    expect(parsed.values[0].Equals(Decimal.MaxValue)).toBe(true);
    expect(stringify(parsed, null, undefined, [{ test: (value) => value instanceof Decimal, stringify: String }])).toBe(
      json,
    );
  });
});
