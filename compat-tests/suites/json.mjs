// Values of a JSON reply, for System.Text.Json.
import { writeValue } from "../harness/case-values.mjs";
import { damage } from "../harness/texts.mjs";
import { dateValue, duration, ZONES } from "./dates.mjs";
import { number } from "./numbers.mjs";

const PIECES = [..."0123456789:.-+TZtz, e", "00", "24", "60", "99", "0000000"];
const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i;

const nowAndThenDamaged = (random, text) => (random.chance(0.35) ? damage(random, text, PIECES) : text);
const fraction = (random) => `.${random.digits(random.pick([0, 1, 3, 7, 7, 8, 16, 17]))}`;

function moment(random) {
  const hostZone = random.chance(0.2) ? random.pick(ZONES) : undefined;
  const { value } = dateValue(random, "DateTime", hostZone !== undefined);
  const clock = value.slice(0, random.pick([10, 13, 16, 19, 19, 19])) + (random.chance(0.4) ? fraction(random) : "");
  const zone = random.pick(["", "", "", "Z", "Z", "+01:00", "-05:30", "+14:00", "-14:01", "+02", "+0200", "-00:00"]);
  const type = random.pick(["DateTime", "DateTimeOffset"]);
  // A damaged year could be one in which the zone rules of .NET and ICU differ.
  return { type, hostZone, text: hostZone ? clock + zone : nowAndThenDamaged(random, clock + zone) };
}

function day(random) {
  const { value } = dateValue(random, random.pick(["DateOnly", "DateOnly", "DateOnly", "DateTime"]));
  return { type: "DateOnly", text: nowAndThenDamaged(random, value) };
}

function span(random) {
  const field = () => random.pick(["", "", "0", "000"]) + random.integer(0, random.pick([9, 23, 61]));
  const fields = () => random.list(random.integer(0, 4), () => random.pick([..."::::."]) + field()).join("");
  const text = random.oneOf(
    () => duration(random).value,
    () => dateValue(random, "TimeOnly").value,
    () => random.pick(["", "", "", "-"]) + field() + fields() + (random.chance(0.2) ? fraction(random) : ""),
  );
  return { type: random.pick(["TimeSpan", "TimeOnly"]), text: nowAndThenDamaged(random, text) };
}

/** A number that ends in a 5, near the last digit that a decimal holds. */
function longHalf(random) {
  const digits = `${random.pick(["", "", "0", "000"]) + random.digits(random.integer(26, 30))}5`;
  const point = random.pick([1, 1, 2, 28, 29, 30]);
  return `${digits.slice(0, point)}.${digits.slice(point)}${random.pick(["", "00", "e1", "e-1", "e-3", "e3"])}`;
}

function amount(random) {
  const type = random.pick(["Decimal", "Decimal", "Decimal", "Int64", "UInt64"]);
  const text = random.oneOf(
    () => number(random, type).value,
    () => number(random).value,
    () => `${random.integer(-99, 99)}.${random.digits(random.integer(1, 35))}`,
    () => longHalf(random),
    () => `${random.integer(0, 99)}${random.pick(["", ".0", ".50"])}e${random.integer(-35, 35)}`,
  );
  return { type, text: nowAndThenDamaged(random, text) };
}

function jsonValue(random) {
  const { text, ...question } = random.pick([moment, moment, day, span, span, amount, amount])(random);
  const json = JSON_NUMBER.test(text) && random.chance(0.7) ? text : JSON.stringify(text);
  return { op: "readJson", ...question, json };
}

/** Calls the reviver as an engine that has the source text does. */
function revived(library, { type, json }) {
  const reviver = library.jsonReviver({ field: library[type] });
  return writeValue(library, reviver.call({}, "field", JSON.parse(json), { source: json }));
}

export const SUITES = { "system-json": [jsonValue, 4] };
export const ANSWERS = { readJson: revived };
