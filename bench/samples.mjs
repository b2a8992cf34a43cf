// The seeded values that every contender gets. Each kind has the cases that .NET reads, and the same values in JavaScript.

import { createRandom } from "../compat-tests/harness/random.mjs";
import { DateOnly, DateTime, DateTimeOffset, Decimal, TimeOnly, TimeSpan } from "../dist/index.js";
import { Guid } from "../dist/system.js";

/** These are pinned to .NET's own data. */
export const CULTURES = [
  ...["en-US", "de-DE", "fr-FR", "es-ES", "it-IT", "nl-NL", "sv-SE", "pl-PL", "pt-BR", "ru-RU"],
  ...["ja-JP", "ko-KR", "zh-CN", "hi-IN", "tr-TR", "de-CH", "en-GB", "cs-CZ", "da-DK", "th-TH"],
];
export const CURRENT_CULTURE = "de-DE";

const COUNT = 4096;
const random = createRandom(1);

const sample = (type, values, write = String) => ({ type, values, texts: values.map((value) => write(value)) });
const roundTrip = (value) => value.ToString("O");

const numbers = random.list(COUNT, () => (random.fraction() - 0.25) * 10 ** random.integer(1, 7));
const dates = random.list(COUNT, () => new Date(Date.UTC(2022, 0, 1) + random.integer(0, 1e8) * 1e3));
const clocks = dates.map((date) => DateTime.Parse(date.toISOString().slice(0, 19), ""));
const precise = clocks.map((value) => value.AddTicks(random.integer(0, 9_999_999)));
const offsetOf = () => TimeSpan.FromMinutes(random.pick([-480, -300, 0, 60, 120, 330, 540]));
const some = (create) => random.list(COUNT, create);

export const doubles = sample("Double", numbers);
/** A tenth of these are near a tie at two places. */
export const prices = sample(
  "Double",
  some(() => random.integer(0, 999_999) / 1000),
);
export const wholes = sample(
  "Int32",
  some(() => random.integer(0, 10 ** random.integer(1, 8))),
);
export const bigints = sample(
  "Int64",
  numbers.map((value) => BigInt(Math.round(value * 1e9))),
);
export const decimals = sample(
  "Decimal",
  numbers.map((value) => Decimal(value.toFixed(4))),
);
export const javascriptDates = sample("Date", dates, (date) => date.toISOString());
export const dateTimes = sample("DateTime", clocks, roundTrip);
export const utcTimes = sample(
  "DateTime",
  precise.map((value) => DateTime.SpecifyKind(value, "Utc")),
  roundTrip,
);
export const offsetTimes = sample(
  "DateTimeOffset",
  precise.map((value) => new DateTimeOffset(value, offsetOf())),
  roundTrip,
);
export const days = sample(
  "DateOnly",
  clocks.map((value) => DateOnly.FromDateTime(value)),
  roundTrip,
);
export const times = sample(
  "TimeOnly",
  clocks.map((value) => TimeOnly.FromDateTime(value)),
  roundTrip,
);
export const spans = sample(
  "TimeSpan",
  some(() => TimeSpan.FromMilliseconds(random.integer(0, 2e8))),
);
/** Such as a tax, an interest or an exchange rate. */
export const rates = sample(
  "Decimal",
  some(() => Decimal(random.integer(1, 19_999) / 10 ** random.integer(2, 4))),
);
export const guids = sample(
  "Guid",
  some(() => Guid.Parse(random.text([..."0123456789abcdef"], 32, 32))),
);

const FIRST_WORDS = ["Große", "kleine", "Würzige", "frische", "Süße", "Grüner", "weißer", "Alter", "Bittere", "milde"];
const SECOND_WORDS = ["Äpfel", "Brötchen", "Käse", "Gurken", "Möhren", "Tomaten", "Kräuter", "Birnen", "Erdbeere"];
/** About 15 German letters. */
export const phrases = sample(
  "String",
  flattened(some(() => `${random.pick(FIRST_WORDS)} ${random.pick(SECOND_WORDS)}`)),
);

/** Texts as they come from a file or a request, not as ropes. */
export function flattened(texts) {
  return JSON.parse(JSON.stringify(texts));
}

/** A sample of another type, made from each value of one. */
export function derived(type, { values }, create) {
  const created = values.map((value, index) => create(value, index));
  if (type === "String") return sample(type, flattened(created));
  return sample(type, created, type === "DateTime" ? roundTrip : String);
}

/** The same values, each one place earlier: a second operand that differs from the first. */
export function next({ type, values, texts }) {
  const rotated = (items) => [...items.slice(1), items[0]];
  return { type, values: rotated(values), texts: rotated(texts) };
}
