// The everyday calls that format and parse, as a program would write them.
import {
  BigInteger,
  CultureInfo,
  DateOnly,
  DateTime,
  DateTimeOffset,
  Decimal,
  Double,
  format,
  formatDate,
  formatNumber,
  Int32,
  Int64,
  Single,
  TimeOnly,
  TimeSpan,
} from "../dist/index.js";
import * as samples from "./samples.mjs";

const { bigints, dateTimes, days, decimals, doubles, javascriptDates, offsetTimes, prices } = samples;
const { spans, times, utcTimes, wholes } = samples;

export const ACCOUNTING = "#,##0.00;(#,##0.00)";
export const TIMESTAMP = "yyyy-MM-dd HH:mm:ss";
export const ORDER = "Order {0} of {1:d}: {2,12:C2}";

const NOUNS = { Double: "double", Int32: "whole number", Int64: "bigint" };
const quoted = (specifier) => (specifier === null ? "No format" : `\`${specifier}\``);
const prepare = (values, caseOf) => ({ op: "prepareBench", cases: values.map(caseOf) });
const typedAt = ({ type, texts }, index) => ({ type, value: texts[index] });

// A line of a program meets one type, and .NET's side is compiled for each type too. So each type has a line of its own
// here: one that all types shared would time the engine's search for the method.
const WRITERS = {
  Date: (specifier, culture) => (value) => formatDate(value, specifier, culture),
  Decimal: (specifier, culture) => (value) => value.ToString(specifier, culture),
  DateTime: (specifier, culture) => (value) => value.ToString(specifier, culture),
  DateTimeOffset: (specifier, culture) => (value) => value.ToString(specifier, culture),
  DateOnly: (specifier, culture) => (value) => value.ToString(specifier, culture),
  TimeOnly: (specifier, culture) => (value) => value.ToString(specifier, culture),
  TimeSpan: (specifier, culture) => (value) => value.ToString(specifier, culture),
};
const PARSERS = {
  Int32: (culture) => (text) => Int32.Parse(text, culture),
  Int64: (culture) => (text) => Int64.Parse(text, culture),
  BigInteger: (culture) => (text) => BigInteger.Parse(text, culture),
  Single: (culture) => (text) => Single.Parse(text, culture),
  Double: (culture) => (text) => Double.Parse(text, culture),
  Decimal: (culture) => (text) => Decimal.Parse(text, culture),
  DateTime: (culture) => (text) => DateTime.Parse(text, culture),
  DateTimeOffset: (culture) => (text) => DateTimeOffset.Parse(text, culture),
  DateOnly: (culture) => (text) => DateOnly.Parse(text, culture),
  TimeOnly: (culture) => (text) => TimeOnly.Parse(text, culture),
  TimeSpan: (culture) => (text) => TimeSpan.Parse(text, culture),
};
const EXACT_PARSERS = {
  DateTime: (specifier, culture) => (text) => DateTime.ParseExact(text, specifier, culture),
  DateTimeOffset: (specifier, culture) => (text) => DateTimeOffset.ParseExact(text, specifier, culture),
  DateOnly: (specifier, culture) => (text) => DateOnly.ParseExact(text, specifier, culture),
  TimeOnly: (specifier, culture) => (text) => TimeOnly.ParseExact(text, specifier, culture),
  TimeSpan: (specifier, culture) => (text) => TimeSpan.ParseExact(text, specifier, culture),
};

function writer({ type }, specifier, culture) {
  return type in NOUNS ? (value) => formatNumber(value, specifier, culture) : WRITERS[type](specifier, culture);
}

function formatting(sample, specifier, culture, noun = NOUNS[sample.type] ?? sample.type) {
  return {
    name: `${quoted(specifier)} on a ${noun}`,
    culture,
    columns: [sample.values],
    dotnet: prepare(sample.values, (_, index) => ({
      op: "format",
      ...typedAt(sample, index),
      format: specifier,
      culture,
    })),
    ours: writer(sample, specifier, CultureInfo.GetCultureInfo(culture)),
  };
}

function template(text, culture, ...columns) {
  const provider = CultureInfo.GetCultureInfo(culture);
  const calls = [
    (value) => format(provider, text, value),
    (first, second) => format(provider, text, first, second),
    (first, second, third) => format(provider, text, first, second, third),
  ];
  const argumentsAt = (index) => columns.map((column) => typedAt(column, index));
  return {
    name: quoted(text),
    culture,
    columns: columns.map(({ values }) => values),
    dotnet: prepare(columns[0].values, (_, index) => ({
      op: "composite",
      format: text,
      args: argumentsAt(index),
      culture,
    })),
    ours: calls[columns.length - 1],
  };
}

function textsOf(sample, specifier, provider) {
  return samples.flattened(sample.values.map(writer(sample, specifier, provider)));
}

function parsing(sample, specifier, culture, type = sample.type) {
  const provider = CultureInfo.GetCultureInfo(culture);
  const values = textsOf(sample, specifier, provider);
  return {
    name: `${type}.Parse of ${specifier === null ? "plain" : quoted(specifier)} text`,
    culture,
    columns: [values],
    resultType: type,
    dotnet: prepare(values, (text) => ({ op: "parse", type, text, culture })),
    ours: PARSERS[type](provider),
  };
}

function parsingExactly(sample, specifier, culture) {
  const provider = CultureInfo.GetCultureInfo(culture);
  const values = textsOf(sample, specifier, provider);
  return {
    name: `${sample.type}.ParseExact of ${quoted(specifier)}`,
    culture,
    columns: [values],
    dotnet: prepare(values, (text) => ({ op: "parseExact", type: sample.type, text, format: specifier, culture })),
    ours: EXACT_PARSERS[sample.type](specifier, provider),
  };
}

/** Made on demand, since the cultures must be registered first. */
export const textRows = () => [
  formatting(doubles, null, "en-US"),
  formatting(doubles, "N2", "en-US"),
  formatting(doubles, "C", "de-DE"),
  formatting(doubles, "E3", "en-US"),
  formatting(prices, "F2", "en-US", "price with three decimals"),
  formatting(doubles, "G6", "fr-FR"),
  formatting(doubles, "P1", "fr-FR"),
  formatting(doubles, "R", ""),
  formatting(doubles, ACCOUNTING, "en-US"),
  formatting(doubles, "0.##", "de-DE"),
  formatting(doubles, "0.00E+00", "en-US"),
  formatting(wholes, null, "en-US"),
  formatting(wholes, "D8", "en-US"),
  formatting(wholes, "X8", ""),
  formatting(wholes, "B", ""),
  formatting(wholes, "N0", "hi-IN"),
  formatting(wholes, "000-000-000", "en-US"),
  formatting(bigints, "D", "en-US"),
  formatting(bigints, "N0", "en-US"),
  formatting(decimals, null, ""),
  formatting(decimals, "N2", "en-US"),
  formatting(decimals, "C", "nl-NL"),
  formatting(decimals, "#,##0.00", "de-DE"),

  formatting(javascriptDates, TIMESTAMP, "en-US"),
  formatting(javascriptDates, "D", "en-US"),
  formatting(dateTimes, "d", "de-DE"),
  formatting(dateTimes, "G", "en-US"),
  formatting(dateTimes, "s", ""),
  formatting(dateTimes, "d MMMM yyyy", "ru-RU"),
  formatting(dateTimes, "F", "th-TH"),
  formatting(utcTimes, "O", ""),
  formatting(utcTimes, "R", ""),
  formatting(utcTimes, "HH:mm:ss.fff", "en-US"),
  formatting(offsetTimes, "O", ""),
  formatting(offsetTimes, "yyyy-MM-dd HH:mm zzz", "en-US"),
  formatting(days, "D", "ja-JP"),
  formatting(times, "t", "en-US"),
  formatting(spans, "c", ""),
  formatting(spans, "g", "fr-FR"),
  formatting(spans, String.raw`hh\:mm\:ss`, ""),

  template("Total: {0}", "en-US", doubles),
  template("{0,-10} {1:N2}", "de-DE", wholes, decimals),
  template(ORDER, "en-US", wholes, javascriptDates, doubles),

  parsing(wholes, null, "en-US"),
  parsing(bigints, null, "en-US"),
  parsing(bigints, null, "", "BigInteger"),
  parsing(doubles, "N2", "en-US"),
  parsing(doubles, "R", ""),
  parsing(prices, null, "de-DE", "Single"),
  parsing(decimals, "N2", "de-DE"),
  parsing(dateTimes, "s", ""),
  parsing(dateTimes, "G", "en-US"),
  parsing(dateTimes, "D", "de-DE"),
  parsing(offsetTimes, "O", ""),
  parsing(days, "d", "fr-FR"),
  parsing(times, "t", "en-US"),
  parsing(spans, "c", ""),
  parsingExactly(dateTimes, TIMESTAMP, "en-US"),
  parsingExactly(dateTimes, "d MMMM yyyy", "en-US"),
  parsingExactly(offsetTimes, "O", ""),
  parsingExactly(days, "dd.MM.yyyy", "de-DE"),
  parsingExactly(times, "HH:mm", ""),
  parsingExactly(spans, String.raw`hh\:mm\:ss`, ""),
];
