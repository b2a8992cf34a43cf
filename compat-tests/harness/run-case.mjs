// Answers a case with the library, in the form that the oracle uses. It also runs, compiled, on ES5 engines.

const NUMERIC = /^(S?Byte|U?Int\d+|BigInteger|Single|Double)$/;

function ticksOfTime(text) {
  const [, hours, minutes, seconds, fraction = ""] = /(\d\d):(\d\d):(\d\d)\.?(\d*)/.exec(text) || [0, 0, 0, 0];
  return ((+hours * 60 + +minutes) * 60 + +seconds) * 1e7 + +`${fraction}0000000`.slice(0, 7);
}

/** Values are built with constructors, so that a formatting case does not lean on a parser. */
function readValue(library, { type, value }) {
  const { DateOnly, DateTime, DateTimeOffset, TimeOnly, TimeSpan } = library;
  const date = () => new DateOnly(+value.slice(0, 4), +value.slice(5, 7), +value.slice(8, 10));
  const time = () => new TimeOnly(ticksOfTime(value));
  const zone = /^Date/.test(type) && /T.*(Z|([+-])(\d\d):(\d\d))$/.exec(value);
  if (NUMERIC.test(type)) return /Int/.test(type) && value.length > 15 ? BigInt(value) : Number(value);
  switch (type) {
    case "Null":
      return null;
    case "Char":
    case "String":
    case "String[]":
    case "Int32[]":
    case "DateTimeKind":
      return value;
    case "Boolean":
      return /true/i.test(value);
    case "Decimal":
      return library.Decimal(value);
    case "CultureInfo":
      return library.CultureInfo.GetCultureInfo(value);
    case "Date":
      return new Date(value);
    case "DateOnly":
      return date();
    case "TimeOnly":
      return time();
    case "DateTime":
      return new DateTime(date(), time(), !zone ? "Unspecified" : zone[2] ? "Local" : "Utc");
    case "DateTimeOffset":
      return new DateTimeOffset(
        date(),
        time(),
        TimeSpan.FromMinutes(zone[2] ? +`${zone[2]}1` * (zone[3] * 60 + +zone[4]) : 0),
      );
    case "TimeSpan": {
      const sign = value[0] === "-" ? -1 : 1;
      return TimeSpan.FromDays(sign * +(/^-?(\d+)\./.exec(value)?.[1] ?? 0)).Add(
        new TimeSpan(sign * ticksOfTime(value)),
      );
    }
    default:
      return Number(value);
  }
}

/** A value as a formatting call takes it: cast to its type, unless the case asks for the bare JavaScript one. */
function readFormattable(library, typed) {
  if (typed.bare) return typed.bare === "bigint" ? BigInt(typed.value) : Number(typed.value);
  const value = readValue(library, typed);
  return NUMERIC.test(typed.type) ? library[typed.type](value) : value;
}

function writeValue(library, value, type) {
  if (value === null || value === undefined) return null;
  if (Array.isArray(value)) return value.map((item) => writeValue(library, item)).join("|");
  if (typeof value === "number")
    return library[type === "Single" ? type : "Double"](value)
      .ToString("R", "")
      .replace(/^-0$/, /^(Single|Double)$/.test(type) ? "-0" : "0");
  if (typeof value === "boolean") return value ? "True" : "False";
  if (value instanceof library.Calendar) return value.toString().replace(/.*\./, "");
  const isDate = ["DateTime", "DateTimeOffset", "DateOnly", "TimeOnly"].some((name) => value instanceof library[name]);
  return isDate ? value.ToString("O") : String(value);
}

function evaluate(library, expression) {
  const values = () => expression.args.map((argument) => evaluate(library, argument));
  if (expression.new) return new library[expression.new](...values());
  if (expression.cast)
    return library[expression.cast](
      expression.args[0].type ? readFormattable(library, expression.args[0]) : values()[0],
    );
  if (!expression.member) return readValue(library, expression);
  const target = expression.of ? evaluate(library, expression.of) : library[expression.static];
  if (expression.args) return target[expression.member](...values());
  if (!expression.assign) return target[expression.member];
  target[expression.member] = evaluate(library, expression.assign);
  return target;
}

function cultureOf(library, question) {
  const culture = library.CultureInfo.GetCultureInfo(question.culture);
  if (!question.set) return culture;
  const changed = culture.Clone();
  for (const name of Object.keys(question.set)) {
    const owner = name in changed.NumberFormat ? changed.NumberFormat : changed.DateTimeFormat;
    owner[name] = evaluate(library, question.set[name]);
  }
  return changed;
}

function parse(library, question) {
  const { type, text, format, styles } = question;
  const culture = cultureOf(library, question);
  const method = (question.try ? "Try" : "") + (question.op === "parse" ? "Parse" : "ParseExact");
  if (question.op === "parseExact") return library[type][method](text, format, culture, styles);
  if (/Date|Time/.test(type)) return library[type][method](text, culture, styles);
  return styles === undefined ? library[type][method](text, culture) : library[type][method](text, styles, culture);
}

function answer(library, question) {
  const { op, format, type } = question;
  if (op === "call") return writeValue(library, evaluate(library, question));
  if (op === "parse" || op === "parseExact") return writeValue(library, parse(library, question), type);
  const culture = cultureOf(library, question);
  if (op === "composite")
    return library.format(culture, format, ...question.args.map((typed) => readFormattable(library, typed)));
  const value = readFormattable(library, question);
  if (type === "Date") return library.formatDate(value, format, culture, question.timeZone);
  return question.bare ? library.formatNumber(value, format, culture) : value.ToString(format, culture);
}

export function runCase(library, question) {
  try {
    return { expect: answer(library, question) };
  } catch (error) {
    return { error: error.name, message: error.message };
  }
}

const signOf = (text) => text.replace(/[1-9]\d*/, "1");

/** A comparison may give any number of the right sign. */
export function agrees(question, ours, theirs) {
  if (ours.error || theirs.error) return ours.error === theirs.error;
  return question.member === "Compare" ? signOf(ours.expect) === signOf(theirs.expect) : ours.expect === theirs.expect;
}
