// Decimal arithmetic, rounding, and the other members of the numeric types.
import { call, create, get, invoke, literal, ported } from "../harness/expressions.mjs";
import { INTEGER_TYPES, number } from "./numbers.mjs";

const MODES = ["ToEven", "AwayFromZero", "ToZero", "ToNegativeInfinity", "ToPositiveInfinity"];
const OPERATIONS = ["Add", "Subtract", "Multiply", "Divide", "Remainder"];
const LARGEST_UNITS = 2n ** 96n - 1n;
const words = (text) => text.split(" ");

function decimalOf(isNegative, units, scale) {
  const digits = String(units).padStart(scale + 1, "0");
  const point = digits.length - scale;
  return literal(
    "Decimal",
    `${isNegative ? "-" : ""}${digits.slice(0, point)}${scale ? "." : ""}${digits.slice(point)}`,
  );
}

/** Zeros of every scale, the ends of 32, 64 and 96 bits, and divisors whose quotients end or tie. */
function decimal(random) {
  const { integer, pick } = random;
  const units = random.oneOf(
    () => BigInt(random.digits(integer(1, 7))),
    () => BigInt(random.digits(integer(1, 28))),
    () => BigInt(pick([0, 0, 1, 2, 3, 5, 7, 15])),
    () => 2n ** pick([32n, 64n]) + BigInt(integer(-2, 2)),
    () => LARGEST_UNITS / pick([1n, 1n, 2n, 3n, 5n, 10n, 100n]) - BigInt(integer(0, 6)),
    () => 2n ** BigInt(integer(0, 30)) * 5n ** BigInt(integer(0, 25)),
    () => BigInt(random.digits(integer(1, 4))) * 10n ** BigInt(integer(0, 24)),
    () => 10n ** BigInt(integer(1, 28)) - BigInt(integer(0, 1)),
  );
  const scale = pick([0, integer(0, 4), integer(0, 28), integer(24, 28)]);
  return decimalOf(random.chance(0.4), units, scale);
}

/** The second is often the first with another sign or scale, so that they cancel or divide evenly. */
function twoDecimals(random) {
  const first = decimal(random);
  if (random.chance(0.85)) return [first, decimal(random)];
  const [whole, fraction = ""] = first.value.replace("-", "").split(".");
  const zeros = random.integer(0, Math.max(28 - whole.length - fraction.length, 0));
  const second = decimalOf(
    random.chance(0.5),
    BigInt(whole + fraction) * 10n ** BigInt(zeros),
    fraction.length + zeros,
  );
  return random.chance(0.5) ? [first, second] : [second, first];
}

/** The bits show the sign of a zero, which its text does not. */
const textOrBits = (random, expression) => (random.chance(0.4) ? invoke("Decimal", "GetBits", expression) : expression);

/**
 * A deliberate difference. With a divisor past 64 bits, .NET's long division overflows where a partial remainder comes
 * very near the divisor, and `%` throws. The library gives the remainder.
 */
function overflowsRemainder(...operands) {
  const [left, right] = operands.map(({ value }) => value.replace("-", "").split("."));
  const scale = Math.max(left[1]?.length ?? 0, right[1]?.length ?? 0);
  const [dividend, divisor] = [left, right].map(([whole, fraction = ""]) =>
    BigInt(whole + fraction.padEnd(scale, "0")),
  );
  const isNear = (shift) => (dividend >> shift) % divisor >= divisor - (divisor >> 30n);
  return divisor >= 2n ** 64n && [32n, 64n, 96n].some(isNear);
}

function calculate(random) {
  const [left, right] = twoDecimals(random);
  const name = random.pick(OPERATIONS.filter((each) => each !== "Remainder" || !overflowsRemainder(left, right)));
  const asStatic = invoke("Decimal", name, left, right);
  return call(textOrBits(random, random.chance(0.5) ? asStatic : ported(asStatic, invoke(left, name, right))));
}

function roundingArguments(random, mostDigits) {
  const digits = random.chance(0.6) ? random.integer(0, 4) : random.integer(-1, mostDigits + 1);
  const mode = literal("MidpointRounding", random.pick(MODES));
  return random.pick([[], [digits], [mode], [digits, mode], [digits, mode]]);
}

function decimalMember(random) {
  const { pick } = random;
  const value = random.chance(0.5) ? decimal(random) : number(random, "Decimal");
  const word = () => pick([0, 0, -1, random.word() | 0]);
  const giveDecimal = [
    () => invoke("Math", "Round", value, ...roundingArguments(random, 28)),
    () => invoke("Math", "Round", value, ...roundingArguments(random, 28)),
    () => invoke("Decimal", pick(words("Floor Ceiling Truncate Abs Negate")), value),
    () => invoke(pick(["Decimal", "Math"]), pick(["Min", "Max"]), ...twoDecimals(random)),
    () => invoke("Decimal", "CopySign", ...twoDecimals(random)),
    () => invoke("Math", "Clamp", value, ...twoDecimals(random)),
    () => invoke("Decimal", "FromOACurrency", number(random, "Int64")),
    () => create("Decimal", word(), word(), word(), random.chance(0.5), literal("Byte", random.integer(0, 29))),
    () => create("Decimal", [word(), word(), word(), (random.integer(0, 29) << 16) | pick([0, 0, 1 << 31, 1])]),
    () => get("Decimal", pick(words("Zero One MinusOne MinValue MaxValue"))),
  ];
  const float = pick(["Single", "Double"]);
  const integers = words("SByte Byte Int16 UInt16 Int32 UInt32 Int64 UInt64");
  return random.oneOf(
    () => call(textOrBits(random, pick(giveDecimal)())),
    () => call(textOrBits(random, pick(giveDecimal)())),
    () => call(invoke("Decimal", pick(["Compare", "Equals"]), ...twoDecimals(random))),
    () =>
      call(invoke("Decimal", pick(words("Sign IsInteger IsEvenInteger IsOddInteger IsNegative IsPositive")), value)),
    () => call(invoke("Decimal", `To${pick([...integers, "OACurrency"])}`, value)),
    () => call(invoke("Decimal", `To${float}`, value), float),
  );
}

function floatMember(random) {
  const { pick } = random;
  const type = pick(["Double", "Double", "Single"]);
  const value = () => number(random, type);
  const round = () => invoke(type, "Round", value(), ...roundingArguments(random, type === "Single" ? 6 : 15));
  const tests = words("IsNaN IsFinite IsInfinity IsPositiveInfinity IsNegativeInfinity IsInteger");
  // The sign of a NaN cannot be seen from JavaScript.
  const signed = value();
  const expression = random.oneOf(
    round,
    round,
    round,
    () => invoke(type, pick(words("Floor Ceiling Truncate Abs Sign")), value()),
    () => invoke(type, pick(["Min", "Max"]), value(), value()),
    () => invoke(type, "Clamp", value(), value(), value()),
    () => invoke(type, pick(signed.value === "NaN" ? tests : [...tests, "IsNegative"]), signed),
  );
  return call(expression, type);
}

function integerMember(random) {
  const type = random.pick(Object.keys(INTEGER_TYPES));
  const value = () => number(random, type);
  const isSigned = INTEGER_TYPES[type] < 0;
  return call(
    random.oneOf(
      () => invoke(type, random.pick(["Min", "Max"]), value(), value()),
      () => invoke(type, "Clamp", value(), value(), value()),
      () => invoke(type, isSigned && (type === "BigInteger" || random.chance(0.5)) ? "Abs" : "Sign", value()),
    ),
  );
}

function compareCasts(random) {
  const type = random.pick(["Int32", "Int64", "UInt64", "BigInteger", "Single", "Double"]);
  const left = number(random, type);
  const right = random.chance(0.3) ? left : number(random, type);
  const member = random.pick(["CompareTo", "Equals"]);
  const cast = (value) => ({ cast: type, args: [value] });
  return call(ported(invoke(left, member, right), invoke(cast(left), member, cast(right))));
}

/** Units at the edges of the two doubles that hold a decimal, and of the arithmetic that stays within them. */
function decimalAtEdge(random) {
  const { integer, pick } = random;
  const near = (units) => units + BigInt(integer(-2, 2));
  const units = random.oneOf(
    () => BigInt(random.digits(integer(1, 16))),
    () => near(10n ** BigInt(integer(13, 16))),
    () => near(2n ** 53n / pick([1n, 2n, 3n, 7n, 10n, 94_906_266n])),
    () => near(LARGEST_UNITS / 10n ** BigInt(integer(1, 25))),
    () => near((BigInt(random.digits(integer(1, 12))) * 10n + 5n) * 10n ** BigInt(integer(0, 15))),
    () => near(18_446n * 10n ** 15n + BigInt(random.digits(15))),
    () => BigInt(random.digits(28)) * BigInt(integer(1, 7)),
    () => BigInt(integer(1, 9)) * 5n * 10n ** BigInt(integer(1, 27)) + BigInt(integer(-1, 1)),
    () => BigInt(pick([1, 2, 3, 4, 7, 8, 10, 12, 16, 100, 365, 1024])),
  );
  return decimalOf(random.chance(0.4), units, pick([0, 2, integer(0, 6), integer(13, 17), integer(0, 28)]));
}

/** A double with few places, which is cast without scaling, or one with a place or a digit too many for that. */
function shortDouble(random) {
  const units = random.pick([1, 10, random.integer(0, 10 ** random.integer(1, 15))]);
  return (random.pick([1, -1]) * units) / 10 ** random.integer(0, 5);
}

function calculateAtEdge(random) {
  const [left, right] = [decimalAtEdge(random), decimalAtEdge(random)];
  const name = random.pick(OPERATIONS.filter((each) => each !== "Remainder" || !overflowsRemainder(left, right)));
  const result = invoke("Decimal", name, left, right);
  const rounding = [random.integer(0, 28), literal("MidpointRounding", random.pick(MODES))];
  return random.oneOf(
    () => call(textOrBits(random, result)),
    () => call(textOrBits(random, result)),
    () => call(textOrBits(random, invoke("Math", "Round", random.pick([left, result]), ...rounding))),
    () => call(invoke("Decimal", "Compare", left, right)),
    () => call({ cast: "Decimal", args: [literal("Double", shortDouble(random))] }),
    () => call(invoke("Decimal", random.pick(["ToDouble", "ToInt64", "IsEvenInteger"]), left), "Double"),
  );
}

export const SUITES = {
  "decimal-edges": [calculateAtEdge, 4],
  "decimal-arithmetic": [calculate, 6],
  "number-members": [
    (random) =>
      random.pick([decimalMember, decimalMember, floatMember, floatMember, integerMember, compareCasts])(random),
    6,
  ],
};
