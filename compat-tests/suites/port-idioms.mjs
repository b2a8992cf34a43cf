// interpolate, formatValue, the Create… members of the whole-number types, and the constructors of errors.
import { readFormattable, readValue } from "../harness/case-values.mjs";
import { literal, typed } from "../harness/expressions.mjs";
import { providerOf } from "../harness/run-case.mjs";
import { numberCulture } from "./cultures.mjs";
import { dateFormat, dateValue, duration, durationFormat } from "./dates.mjs";
import { INTEGER_TYPES, number, numberFormat } from "./numbers.mjs";

const WHOLE_TYPES = [...new Set([...Object.keys(INTEGER_TYPES), "BigInteger"])];

function nearAnEdge(random) {
  const edge = 2n ** BigInt(random.pick([0, 7, 8, 15, 16, 31, 32, 53, 63, 64, 65, 95]));
  const whole = String((random.chance(0.4) ? -edge : edge) + BigInt(random.integer(-2, 1)));
  const withFraction = whole + random.pick(["", ".5", ".99"]);
  return random.pick([
    { ...literal("BigInteger", whole), bare: "bigint" },
    { ...literal("Double", withFraction), bare: "number" },
    literal("Single", Math.fround(Number(withFraction))),
    literal("Decimal", withFraction),
  ]);
}

const createInteger = (random) => ({
  op: "createInteger",
  type: random.pick(WHOLE_TYPES),
  method: random.pick(["CreateChecked", "CreateSaturating", "CreateTruncating"]),
  args: [random.chance(0.5) ? nearAnEdge(random) : number(random)],
});

const valueAndFormat = (random) =>
  random.oneOf(
    () => [number(random), numberFormat(random)],
    () => [dateValue(random), dateFormat(random)],
    () => [duration(random), durationFormat(random)],
    () => [typed(random.pick([null, true, false, "", "{0}", "}{"])), random.pick([null, "N2"])],
  );

function formatValue(random) {
  const [value, format] = valueAndFormat(random);
  return { op: "formatValue", format: random.chance(0.05) ? "{0}" : format, args: [value], ...numberCulture(random) };
}

/** `strings` are the texts of the template literal, and `format` is the same as C# compiles it. */
function interpolate(random) {
  const text = () => random.text(["{{", "}}", " ", "a", "0", ":", ",", "$"], 0, 3);
  const items = random.list(random.integer(0, 3), () => valueAndFormat(random));
  const strings = [text()];
  let [format] = strings;
  items.forEach(([, itemFormat], index) => {
    const hasFormat = itemFormat && !/[{}]/.test(itemFormat) && random.chance(0.7);
    const tail = (random.chance(0.3) ? `,${random.integer(-12, 12)}` : "") + (hasFormat ? `:${itemFormat}` : "");
    const hasBraces = tail !== "" || random.chance(0.3);
    const after = text();
    if (hasBraces) strings[index] += random.pick(["{", "{", "{ "]);
    strings.push(hasBraces ? `${tail}}${after}` : after);
    format += `{${index}${tail}}${after}`;
  });
  return { op: "interpolate", strings, format, args: items.map(([value]) => value), ...numberCulture(random) };
}

const INNER = literal("Exception", "inner");
/** Every constructor but that of a lone name, which is our message. */
const CONSTRUCTORS = {
  FormatException: [["text"], ["text", INNER]],
  OverflowException: [["text", INNER]],
  InvalidOperationException: [["text", INNER]],
  ArgumentException: [["text"], ["text", INNER], ["text", "size"], ["text", ""], ["text", "size", INNER]],
  ArgumentNullException: [
    ["size", "text"],
    ["text", INNER],
  ],
  ArgumentOutOfRangeException: [
    ["size", "text"],
    ["text", INNER],
    ["size", 5, "text"],
    ["size", "five", "text"],
  ],
  CultureNotFoundException: [
    ["text"],
    ["name", "text"],
    ["text", INNER],
    ["name", "xx", "text"],
    ["name", 5, "text"],
    ["text", "xx", INNER],
    ["text", 5, INNER],
  ],
};

function createError(random) {
  const type = random.pick(Object.keys(CONSTRUCTORS));
  return { op: "createError", type, args: random.pick(CONSTRUCTORS[type]).map(typed) };
}

const valuesOf = (library, { args }) => args.map((value) => readFormattable(library, value));

export const ANSWERS = {
  createInteger: (library, question) => String(library[question.type][question.method](...valuesOf(library, question))),
  formatValue: (library, question) =>
    library.formatValue(...valuesOf(library, question), question.format, providerOf(library, question)),
  interpolate(library, question) {
    const strings = Object.freeze(Object.assign([...question.strings], { raw: question.strings }));
    return library.interpolate(providerOf(library, question))(strings, ...valuesOf(library, question));
  },
  createError(library, { type, args }) {
    const read = (argument) =>
      argument.type === "Exception" ? new Error(argument.value) : readValue(library, argument);
    const error = new library[type](...args.map(read));
    const { message, cause, ParamName, ActualValue, InvalidCultureName, InvalidCultureId } = error;
    return [message, cause?.message, ParamName, ActualValue, InvalidCultureName, InvalidCultureId].join("|");
  },
};

const portIdiom = (random) =>
  random.chance(0.05)
    ? createError(random)
    : random.pick([createInteger, createInteger, formatValue, interpolate])(random);

export const SUITES = { "port-idioms": [portIdiom, 3] };
