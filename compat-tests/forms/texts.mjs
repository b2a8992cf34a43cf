// What a person might type into each field of the form.
import { parseNumberInput } from "dotnet-culture/display";
import { damage } from "../harness/texts.mjs";

const PIECES = [..."0159 .,-+eE/:'\u00a0\u2212٫٬<", "000", "0x", "PM", "Z", "+02:00"];
const ODD = [
  "",
  " ",
  "\u00a0",
  "abc",
  "NaN",
  "∞",
  "0x1F",
  "#ff",
  "1e2",
  "5-",
  "(5)",
  "1.5",
  "1,5",
  "1 5",
  "1e30",
  "<b>",
];
const NEAR_LIMITS = [
  "0.1",
  "0.4",
  "0.5",
  "0.6",
  "1",
  "1.5",
  "99.5",
  "100",
  "100.4",
  "100.5",
  "100.51",
  "101",
  "255",
  "256",
];
const TINY_STEPS = ["100.00000000000000000001", "100.00000000000000000002"];
const NEAR_DATES = ["2019-12-31T23:59:59", "2020-01-01T00:00:00", "2030-01-01T00:00:00", "2030-01-01T00:00:01"];
const NEAR_TIMES = ["09:00:29", "09:00:30", "17:00:30", "17:00:31"].map((time) => `2024-03-05T${time}`);

const DATE_FORMATS = {
  DateTime: ["d", "g", "G", "D", "s", "u"],
  DateTimeOffset: ["d", "G", "s", "u"],
  DateOnly: ["d", "d", "D", "yyyy-MM-dd"],
  TimeOnly: ["t", "T", "HH:mm:ss"],
};
const INPUT_FORMATS = { date: "yyyy-MM-dd", time: "HH:mm:ss", "datetime-local": "yyyy-MM-ddTHH:mm:ss" };

function numberText(random, { Decimal }, culture) {
  const digits = random.oneOf(
    () => random.pick([...NEAR_LIMITS, ...TINY_STEPS]),
    () => String(random.integer(-300, 300)),
    () => `${random.pick(["", "-"])}${random.digits(random.integer(1, 9))}.${random.digits(2)}`,
  );
  return Decimal(digits).ToString(random.pick(["G", "G", "G", "N0", "N2", "E2", "C"]), culture);
}

function date(random, { DateTime }) {
  const anyTime = () => new DateTime(1990, 1, 1).AddMinutes(random.integer(0, 30_000_000));
  return random.chance(0.4) ? DateTime.Parse(random.pick([...NEAR_DATES, ...NEAR_TIMES]), "") : anyTime();
}

function wellFormed(random, library, { type, input }, culture) {
  if (input in INPUT_FORMATS) return date(random, library).ToString(INPUT_FORMATS[input], "");
  if (type in DATE_FORMATS) return date(random, library).ToString(random.pick(DATE_FORMATS[type]), culture);
  if (type !== "TimeSpan") return numberText(random, library, input === "number" ? "" : culture);
  return library.TimeSpan.FromMilliseconds(random.integer(-2e8, 2e8)).ToString(random.pick([..."cgG"]), culture);
}

/** A text for a field with a .NET `type` and an `input` type, mostly in its culture, and now and then damaged. */
export function typedText(random, library, field, culture) {
  if (random.chance(0.15)) return random.pick(ODD);
  const text = wellFormed(random, library, field, random.chance(0.8) ? culture : random.pick(["", "de-DE", "fr-FR"]));
  return random.chance(0.25) ? damage(random, text, PIECES) : text;
}

export function isRefusedAsInput(text, culture) {
  try {
    parseNumberInput(text, culture);
    return false;
  } catch {
    return true;
  }
}
