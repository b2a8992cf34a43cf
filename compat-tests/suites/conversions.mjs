// Convert, bool, Guid, XmlConvert and Microsoft's JSON dates, all of /system.
import { readValue, writeValue } from "../harness/case-values.mjs";
import { call, cast, create, culture, get, invoke, literal, out } from "../harness/expressions.mjs";
import { damage, mixCase, pad } from "../harness/texts.mjs";
import { pickCulture } from "./cultures.mjs";
import { dateValue, ZONES } from "./dates.mjs";

/** The width of each whole type, and whether it has a sign. */
const WHOLE = {
  SByte: [8, true],
  Byte: [8, false],
  Int16: [16, true],
  UInt16: [16, false],
  Int32: [32, true],
  UInt32: [32, false],
  Int64: [64, true],
  UInt64: [64, false],
};
const WHOLE_TYPES = Object.keys(WHOLE);
const TARGETS = [...WHOLE_TYPES, "Single", "Double", "Decimal", "Boolean", "Char", "DateTime", "String"];

function nearAnEdge(random) {
  const edge = random.chance(0.3)
    ? BigInt(random.digits(random.integer(1, 20)))
    : 2n ** BigInt(random.pick([0, 1, 7, 8, 15, 16, 31, 32, 53, 63, 64]));
  return (random.chance(0.3) ? -edge : edge) + BigInt(random.integer(-2, 1));
}

function wholeValue(random, type) {
  const [width, isSigned] = WHOLE[type];
  const value = literal(type, (isSigned ? BigInt.asIntN : BigInt.asUintN)(width, nearAnEdge(random)));
  return type === "Int32" && random.chance(0.5) ? value : cast(type, value);
}

const fractionText = (random) =>
  `${nearAnEdge(random)}${random.pick(["", ".5", ".5", ".4999999", ".50001", ".25", ".0"])}`;

function anyValue(random) {
  const special = () =>
    random.pick(["NaN", "Infinity", "-Infinity", "-0", "1e300", "1e-30", "-0.5", "0.49999999999999994"]);
  return random.oneOf(
    () => wholeValue(random, random.pick(WHOLE_TYPES)),
    () => cast("Double", literal("Double", random.chance(0.2) ? special() : fractionText(random))),
    () => cast("Single", literal("Double", random.chance(0.2) ? special() : fractionText(random))),
    () => literal("Decimal", fractionText(random)),
    () => literal("Double", `${random.integer(-300, 300)}.${random.pick([5, 5, 25, 75])}`),
    () =>
      random.pick([
        true,
        false,
        literal("DateTime", "2024-03-05T15:04:05.0000000Z"),
        literal("TimeSpan", "01:02:03"),
        literal("Guid", "0f8fad5b-d9cb-469f-a165-70867728950e"),
      ]),
  );
}

function anyText(random, library, name) {
  const text = random.oneOf(
    () => String(nearAnEdge(random)),
    () => library.formatNumber(Number(fractionText(random)), random.pick(["N2", "G", "E3", "F0"]), name),
    () => mixCase(random, random.pick(["true", "false", "x", "", "NaN", "2024-03-05", "2024-03-05T10:00:00Z"])),
  );
  return pad(random, text);
}

function convertValue(random, library) {
  const target = random.pick(TARGETS);
  const name = random.pick(["", "en-US", "de-DE", "sv-SE", pickCulture(random)]);
  // A number can read as a date of this year or of today, which the suites of dates cover.
  const isText = random.chance(0.3);
  const dateText = () => random.pick(["2024-03-05T10:00:00", "2024-03-05T10:00:00Z", "", "x"]);
  const text = () => (target === "DateTime" ? dateText() : anyText(random, library, name));
  const value = isText ? text() : anyValue(random);
  const provider = random.chance(0.5) ? [culture(name)] : [];
  const conversion = call(invoke("Convert", `To${target}`, value, ...provider), /Single|Double/.test(target) && target);
  return provider.length > 0 ? conversion : { ...conversion, currentCulture: name };
}

function convertInBase(random) {
  const base = random.pick([2, 8, 10, 16, 2, 8, 10, 16, 16, 3]);
  if (random.chance(0.25)) {
    const type = random.pick(WHOLE_TYPES.filter((name) => name !== "UInt64"));
    return call(invoke("Convert", "ToString", wholeValue(random, type), base));
  }
  const digits = random.pick(["", "", "", "", "+", "0x", "000"]) + nearAnEdge(random).toString(base);
  const text = random.chance(0.25) ? damage(random, digits, [..." -+x9g0", "0X"]) : mixCase(random, digits);
  return call(invoke("Convert", `To${random.pick(WHOLE_TYPES)}`, text, base));
}

function parseBoolean(random) {
  const word = mixCase(random, random.pick(["true", "false"]));
  const text = pad(random, pad(random, random.chance(0.2) ? damage(random, word, [..."1 ſe\0"]) : word));
  return call(random.chance(0.5) ? invoke("bool", "Parse", text) : invoke("bool", "TryParse", text, out("Boolean")));
}

const GUID_FORMATS = [..."NDBPXndbpxNDBPXG", "", "DD"];
const GUID_PIECES = [..."0f-{}(),+ xXg\t", "0x", "+0x", "00", "123456", "\u00a0"];

function useGuid(random, library) {
  const digits = () => random.text([..."00123456789abcdeff"], 32, 32);
  const guid = literal("Guid", digits());
  const layout = random.pick([..."NDBPXX"]);
  const exact = library.Guid.Parse(guid.value).ToString(layout);
  const text = pad(random, mixCase(random, random.chance(0.5) ? damage(random, exact, GUID_PIECES) : exact));
  const format = random.chance(0.7) ? layout : random.pick(GUID_FORMATS);
  const other = literal("Guid", guid.value.slice(0, random.integer(0, 32)).concat(digits()).slice(0, 32));
  const field = (type) => wholeValue(random, type).args?.[0] ?? 0;
  return call(
    random.oneOf(
      () => invoke("Guid", "Parse", text),
      () => create("Guid", text),
      () => invoke("Guid", "TryParse", text, out("Guid")),
      () => invoke("Guid", "ParseExact", text, format),
      () => invoke("Guid", "TryParseExact", text, format, out("Guid")),
      () => invoke(guid, "ToString", random.pick(GUID_FORMATS)),
      () =>
        random.pick([
          invoke("string", "Format", "{0,40:B}|{0}", guid),
          invoke(guid, random.pick(["CompareTo", "Equals"]), other),
          get(guid, random.pick(["Version", "Variant"])),
          get("Guid", random.pick(["Empty", "AllBitsSet"])),
          invoke(guid, "ToByteArray", random.chance(0.5)),
          create("Guid", invoke(guid, "ToByteArray", random.chance(0.5))),
          create(
            "Guid",
            ...["Int32", "Int16", "Int16"].map(field),
            ...random.list(8, () => literal("Byte", random.integer(0, 255))),
          ),
        ]),
    ),
  );
}

function useDuration(random) {
  const { pick, chance, integer } = random;
  if (chance(0.3)) {
    const unit = pick([1n, 10n ** 4n, 10n ** 7n, 6n * 10n ** 8n, 36n * 10n ** 9n, 864n * 10n ** 9n]);
    const ticks = (BigInt.asIntN(64, nearAnEdge(random)) / unit) * unit;
    return call(invoke("XmlConvert", "ToString", create("TimeSpan", ticks)));
  }
  const count = () =>
    pick([integer(0, 99), integer(0, 99), integer(0, 40000), 10675199, 2147483647, 2147483648, "007"]);
  const part = (letter) => (chance(0.45) ? count() + letter : "");
  const seconds = chance(0.4) ? `${pick([count(), count(), ""])}.${random.digits(integer(0, 12))}S` : part("S");
  const time = chance(0.7) ? `T${part("H")}${part("M")}${seconds}` : "";
  const limit = `P10675199DT2H48M5.477580${integer(6, 9)}S`;
  const text = pick(["", "", "-"]) + (chance(0.03) ? limit : `P${part("Y")}${part("M")}${part("D")}${time}`);
  return call(
    invoke("XmlConvert", "ToTimeSpan", pad(random, chance(0.25) ? damage(random, text, [..."PTYMDHSW.,-+ 0t"]) : text)),
  );
}

const FIRST_MILLISECOND = -62135596800000;
const LAST_MILLISECOND = 253402300799999;
const twoDigits = (number) => String(number).padStart(2, "0");

function readMicrosoftDate(random) {
  const { pick, integer } = random;
  const edge = pick([FIRST_MILLISECOND, LAST_MILLISECOND, 0]) + integer(-2, 2);
  const count = String(pick([edge, integer(FIRST_MILLISECOND, LAST_MILLISECOND), integer(0, 2e12)]));
  const offset = pick(["", pick(["+", "-"]) + twoDigits(integer(0, 13)) + twoDigits(pick([0, 30, 45]))]);
  // .NET never looks at what follows the sign of an offset, where we refuse what is no offset.
  const text = random.chance(0.3)
    ? damage(random, `/Date(${count})/`, [..."/() .eDx\\"], 1)
    : `/Date(${count}${offset})/`;
  return { op: "parseMicrosoftDate", text };
}

function writeMicrosoftDate(random) {
  const op = "formatMicrosoftDate";
  if (random.chance(0.6)) {
    // The last tick of a repeated hour gets the wrong offset from .NET: see docs/differences.md.
    const value = dateValue(random, "DateTime", true).value.replace(":59.9999999", ":59.9999998");
    return { op, type: "DateTime", value, hostZone: random.pick(ZONES) };
  }
  const [type, suffix] = random.pick([
    ["Date", "Z"],
    ["DateTime", "Z"],
    ["DateTimeOffset", random.pick(["+00:00", "-03:30", "+14:00", "-00:30"])],
  ]);
  const clock = new Date(random.integer(FIRST_MILLISECOND + 1e8, LAST_MILLISECOND - 1e8)).toISOString().slice(0, -1);
  return { op, type, value: clock + (type === "Date" ? "" : random.digits(4)) + suffix, hostZone: "UTC" };
}

export const SUITES = {
  "system-convert": [
    (random, library) =>
      random.pick([convertValue, convertValue, convertValue, convertInBase, convertInBase, parseBoolean])(
        random,
        library,
      ),
    4,
  ],
  "system-guids": [useGuid, 2],
  "system-wire": [
    (random) => random.pick([useDuration, useDuration, useDuration, readMicrosoftDate, writeMicrosoftDate])(random),
    2,
  ],
};

export const ANSWERS = {
  parseMicrosoftDate: (library, { text }) => writeValue(library, library.parseMicrosoftDate(text).UtcDateTime),
  formatMicrosoftDate: (library, question) => library.formatMicrosoftDate(readValue(library, question)),
};
