// The everyday calls, beside the fastest peers and .NET itself.
import { formatLocale } from "d3-format";
import { timeFormat, timeParse } from "d3-time-format";
import {
  CultureInfo,
  DateTime,
  Decimal,
  Double,
  format,
  formatDate,
  formatNumber,
  registerCulture,
} from "dotnet-culture";
import { format as numfmt } from "numfmt";
import { createRandom } from "../compat-tests/harness/random.mjs";
import * as fableDate from "../node_modules/@fable-org/fable-compiler-js/dist/fable-library-js/Date.js";
import * as fableDouble from "../node_modules/@fable-org/fable-compiler-js/dist/fable-library-js/Double.js";
import * as fableString from "../node_modules/@fable-org/fable-compiler-js/dist/fable-library-js/String.js";
import { compare, report } from "./timing.mjs";

const COUNT = 4096;
const ACCOUNTING = "#,##0.00;(#,##0.00)";
const TIMESTAMP = "yyyy-MM-dd HH:mm:ss";
const ORDER = "Order {0} of {1:d}: {2,12:C2}";

const random = createRandom(1);
const numbers = random.list(COUNT, () => (random.fraction() - 0.25) * 10 ** random.integer(1, 7));
const dates = random.list(COUNT, () => new Date(Date.UTC(2022, 0, 1) + random.integer(0, 1e8) * 1e3));
const culture = CultureInfo.GetCultureInfo("en-US");
const typed = (type) => (value) => ({
  type,
  value: type === "DateTime" ? value.toISOString().slice(0, 19) : String(value),
});

function rows() {
  const d3Number = formatLocale({ decimal: ".", thousands: ",", grouping: [3], minus: "-" }).format(",.2f");
  const intlNumber = new Intl.NumberFormat("en-US", { minimumFractionDigits: 2, maximumFractionDigits: 2 });
  const intlLong = new Intl.DateTimeFormat("en-US", { dateStyle: "full" });
  const [d3Stamp, d3Long, d3Parse] = [
    timeFormat("%Y-%m-%d %H:%M:%S"),
    timeFormat("%A, %B %-d, %Y"),
    timeParse("%Y-%m-%d %H:%M:%S"),
  ];
  const formatting = (values, type, specifier) => ({
    values,
    work: "format",
    specifier,
    typed: values.map(typed(type)),
  });
  const parsing = (values, work, specifier) => ({ values, work, specifier, typed: values.map(typed("String")) });
  const decimals = numbers.map((value) => Decimal(value.toFixed(4)));
  const moments = dates.map(DateTime.fromDate);
  return [
    {
      name: "N2",
      target: 3,
      ...formatting(numbers, "Double", "N2"),
      ours: (value) => formatNumber(value, "N2", culture),
      peers: { "d3-format": (value) => d3Number(value), Intl: (value) => intlNumber.format(value) },
    },
    {
      name: ACCOUNTING,
      target: 8,
      ...formatting(numbers, "Double", ACCOUNTING),
      ours: (value) => formatNumber(value, ACCOUNTING, culture),
      peers: { numfmt: (value) => numfmt(ACCOUNTING, value) },
    },
    {
      name: `${TIMESTAMP} on a Date`,
      target: 1.5,
      ...formatting(dates, "DateTime", TIMESTAMP),
      ours: (date) => formatDate(date, TIMESTAMP, culture),
      peers: { Fable: (date) => fableDate.toString(date, TIMESTAMP), "d3-time-format": (date) => d3Stamp(date) },
    },
    {
      name: "D on a Date",
      target: 1.7,
      ...formatting(dates, "DateTime", "D"),
      ours: (date) => formatDate(date, "D", culture),
      peers: { "d3-time-format": (date) => d3Long(date), Intl: (date) => intlLong.format(date) },
    },
    {
      name: ORDER,
      target: 6,
      values: numbers,
      work: "composite",
      specifier: ORDER,
      typed: numbers.flatMap((value, index) => [
        typed("Int32")(index),
        typed("DateTime")(dates[index]),
        typed("Double")(value),
      ]),
      ours: (value, index) => format(culture, ORDER, index, dates[index], value),
      peers: { Fable: (value, index) => fableString.format(ORDER, index, dates[index], value) },
    },
    {
      name: "Double.Parse of N2 text",
      target: 6,
      ...parsing(flat(numbers.map(d3Number)), "parseDouble"),
      ours: (text) => Double.Parse(text, culture),
      peers: { Fable: (text) => fableDouble.parse(text) },
    },
    {
      name: "ParseExact of the timestamp",
      target: 4,
      ...parsing(flat(dates.map(d3Stamp)), "parseExact", TIMESTAMP),
      ours: (text) => DateTime.ParseExact(text, TIMESTAMP, culture),
      peers: { "d3-time-format": (text) => d3Parse(text) },
    },
    {
      name: "N2 on a Decimal",
      ...formatting(decimals, "Decimal", "N2"),
      ours: (value) => value.ToString("N2", culture),
    },
    {
      name: "N0 on a bigint",
      ...formatting(
        numbers.map((value) => BigInt(Math.round(value * 1e9))),
        "Int64",
        "N0",
      ),
      ours: (value) => formatNumber(value, "N0", culture),
    },
    {
      name: `${TIMESTAMP} on a DateTime`,
      ...formatting(dates, "DateTime", TIMESTAMP),
      values: moments,
      ours: (value) => value.ToString(TIMESTAMP, culture),
    },
    {
      name: "DateTime.Parse of G text",
      ...parsing(flat(dates.map((date) => formatDate(date, "G", culture))), "parseDate"),
      ours: (text) => DateTime.Parse(text, culture),
    },
  ];
}

/** Texts as they come from a file or a request, not as ropes. */
const flat = (texts) => JSON.parse(JSON.stringify(texts));

/** A wrong answer is not worth timing. */
async function checkOutput(oracle, { name, values, work, specifier, typed: questions, ours }) {
  const question = (_, index) => {
    if (work === "format") return { op: work, ...questions[index] };
    if (work === "composite") return { op: work, args: questions.slice(index * 3, index * 3 + 3) };
    return {
      op: work === "parseExact" ? work : "parse",
      type: work === "parseDouble" ? "Double" : "DateTime",
      text: values[index],
    };
  };
  const answers = await oracle.values(
    values.map((...item) => ({ ...question(...item), format: specifier, culture: "en-US" })),
  );
  values.forEach((value, index) => {
    const result = ours(value, index);
    const text = typeof result === "number" ? formatNumber(result, "R", "") : (result.ToString?.("O") ?? result);
    if (text !== answers[index]) throw new Error(`${name}: ours is ${text}, and .NET's ${answers[index]}.`);
  });
}

export async function measureSpeed(oracle, only) {
  const [data] = await oracle.values([{ op: "export", culture: "en-US" }]);
  registerCulture(data);
  for (const row of rows().filter(({ name }) => name.includes(only))) {
    await checkOutput(oracle, row);
    const question = { op: "bench", work: row.work, format: row.specifier, values: row.typed, culture: "en-US" };
    const time = async (milliseconds) => (await oracle.values([{ ...question, milliseconds }]))[0];
    const { ours, dotnet, ...peers } = await compare(row.values, { ours: row.ours, ...row.peers, dotnet: { time } });
    const [peer, fastest] = Object.entries(peers).sort((left, right) => left[1] - right[1])[0] ?? [];
    const versus = (name, other) => `${name} ${other.toFixed(0)} ns (${(other / ours).toFixed(2)}×)`;
    const figure = `ours ${ours.toFixed(0)} ns, ${versus(".NET", dotnet)}${peer ? `, ${versus(peer, fastest)}, target ${row.target}×` : ""}`;
    report(row.name, figure, !peer || fastest / ours >= row.target);
  }
}

export async function measureMixedLoad() {
  const names =
    "en-US de-DE fr-FR es-ES it-IT nl-NL sv-SE pl-PL pt-BR ru-RU ja-JP ko-KR zh-CN hi-IN tr-TR de-CH en-GB cs-CZ da-DK fi-FI".split(
      " ",
    );
  const cultures = names.map((name) => CultureInfo.GetCultureInfo(name));
  const numberFormats = ["N2", "N0", "N", "C", "C0", "F2", "F4", "P1", "0.00", "#,##0.###", ACCOUNTING, "0.0%"];
  const formats = [...numberFormats, "d", "D", "t", "G", "f", "Y", TIMESTAMP, "d MMM yyyy"];
  const call = (index, specifier, provider) =>
    specifier < numberFormats.length
      ? formatNumber(numbers[index], formats[specifier], provider)
      : formatDate(dates[index], formats[specifier], provider);
  const specifiers = numbers.map((_, index) => index % 20);
  const providers = numbers.map((_, index) => cultures[(index + Math.floor(index / 20)) % 20]);
  // The same calls, with each format's turn in one unbroken run and in one culture.
  const sorted = specifiers.toSorted((left, right) => left - right);
  const { single, mixed } = await compare(numbers, {
    single: (_, index) => call(index, sorted[index], culture),
    mixed: (_, index) => call(index, specifiers[index], providers[index]),
  });
  report(
    "20 formats in 20 cultures",
    `${mixed.toFixed(0)} ns mixed, ${single.toFixed(0)} ns one at a time (${(mixed / single).toFixed(2)}×, at most 2×)`,
    mixed <= 2 * single,
  );
}

export async function measureNamedZone() {
  const timeZone = "America/New_York";
  const twoDigits = Object.fromEntries(["month", "day", "hour", "minute", "second"].map((field) => [field, "2-digit"]));
  const cached = new Intl.DateTimeFormat("sv-SE", { timeZone, year: "numeric", ...twoDigits });
  const write = (date) => formatDate(date, TIMESTAMP, culture, timeZone);
  if (dates.some((date) => write(date) !== cached.format(date)))
    throw new Error("A date in a named zone differs from Intl's.");
  const { ours, intl } = await compare(dates, { ours: write, intl: (date) => cached.format(date) });
  report(
    "A Date in a named zone",
    `ours ${ours.toFixed(0)} ns, Intl ${intl.toFixed(0)} ns (${(intl / ours).toFixed(2)}×, target 5×)`,
    intl >= 5 * ours,
  );
}
