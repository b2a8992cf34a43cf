// Answers a case with the library, in the form that the oracle uses. It also runs, compiled, on ES5 engines.
import { readFormattable, readValue, writeValue } from "./case-values.mjs";

/** An `out` parameter is our return value, so it is left out. */
function argumentsOf(library, { args }) {
  return args.filter((argument) => !argument.out).map((argument) => evaluate(library, argument));
}

/** What `Math` does for a `decimal` or a `double` is on that type here. */
function ownerOf(library, expression, values) {
  if (expression.of) return evaluate(library, expression.of);
  if (expression.static !== "Math") return library[expression.static];
  return typeof values[0] === "number" ? library.Double : library.Decimal;
}

function evaluateMember(library, expression) {
  const values = expression.args && argumentsOf(library, expression);
  const owner = ownerOf(library, expression, values);
  if (values) return owner[expression.member](...values);
  if (!expression.assign) return owner[expression.member];
  owner[expression.member] = evaluate(library, expression.assign);
  return owner;
}

/** The library's value for an expression of `expressions.mjs`. */
function evaluate(library, expression) {
  if (expression.ours) return evaluate(library, expression.ours);
  if (expression.new) return new library[expression.new](...argumentsOf(library, expression));
  if (expression.cast) {
    const [operand] = expression.args;
    return library[expression.cast](operand.type ? readFormattable(library, operand) : evaluate(library, operand));
  }
  return expression.member ? evaluateMember(library, expression) : readValue(library, expression);
}

function cultureOf(library, question) {
  // The invariant culture cannot be registered with other rules.
  const isFrameworkInvariant = question.runtime && question.culture === "";
  const culture = isFrameworkInvariant
    ? library.frameworkCulture("")
    : library.CultureInfo.GetCultureInfo(question.culture);
  if (!question.set) return culture;
  const changed = culture.Clone();
  for (const name of Object.keys(question.set)) {
    const owner = name in changed.NumberFormat ? changed.NumberFormat : changed.DateTimeFormat;
    owner[name] = evaluate(library, question.set[name]);
  }
  return changed;
}

/** The culture of a case. With `providerZone`, a provider that holds the zone which .NET has as its host's. */
export function providerOf(library, question) {
  const timeZone = question.providerZone;
  if (!timeZone) return cultureOf(library, question);
  if (!question.set) return { locale: question.culture, timeZone };
  const culture = cultureOf(library, question);
  return { timeZone, GetFormat: (type) => culture.GetFormat(type) };
}

function parse(library, question) {
  const { type, text, format, styles } = question;
  const provider = providerOf(library, question);
  const method = (question.try ? "Try" : "") + (question.op === "parse" ? "Parse" : "ParseExact");
  if (question.op === "parseExact") return library[type][method](text, format, provider, styles);
  if (/Date|Time/.test(type)) return library[type][method](text, provider, styles);
  return styles === undefined ? library[type][method](text, provider) : library[type][method](text, styles, provider);
}

function formatValue(library, question) {
  const { format, type } = question;
  const provider = providerOf(library, question);
  const value = readFormattable(library, question);
  if (type === "Date") return library.formatDate(value, format, provider, question.timeZone);
  return question.bare ? library.formatNumber(value, format, provider) : value.ToString(format, provider);
}

function fillTemplate(library, question) {
  const values = question.args.map((typed) => readFormattable(library, typed));
  return library.format(providerOf(library, question), question.format, ...values);
}

/** How the library answers each `op` that needs the core alone. */
export const CORE_ANSWERS = {
  call: (library, question) => writeValue(library, evaluate(library, question), question.returns),
  parse: (library, question) => writeValue(library, parse(library, question), question.type),
  parseExact: (library, question) => writeValue(library, parse(library, question), question.type),
  composite: fillTemplate,
  format: formatValue,
};

export function runCase(library, question, answers = CORE_ANSWERS) {
  try {
    return { expect: answers[question.op](library, question) };
  } catch (error) {
    return { error: error.name, message: error.message };
  }
}

const signOf = (text) => text.replace(/[1-9]\d*/, "1");

/** A comparison may give any number of the right sign. */
export function agrees(question, ours, theirs) {
  if (ours.error || theirs.error) return ours.error === theirs.error;
  if (/^Compare(Ordinal)?$/.test(question.member)) return signOf(ours.expect) === signOf(theirs.expect);
  return ours.expect === theirs.expect;
}
