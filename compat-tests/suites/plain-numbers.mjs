// Numbers at the limits of the ready pieces and stencils that write them, and of the plain readers.
import { numberCulture } from "./cultures.mjs";
import { INTEGER_TYPES } from "./numbers.mjs";

/** Where a group is added, and where units leave 32 bits or a double. */
const LIMITS = [10n ** 3n, 10n ** 6n, 10n ** 9n, 10n ** 15n, 2n ** 31n, 2n ** 32n, 2n ** 53n];
const beside = (random, limit) => limit + BigInt(random.integer(-2, 2));

/** Formats on both sides of a short layout's conditions: the places, and the length and alphabet of the literals. */
function shortFormat({ pick, integer }) {
  const places = pick(["0", "#"]).repeat(integer(0, 4));
  const [before, after] = [pick(["", "", "$", "ab", "abc", "\u00ff", "\u0100"]), pick(["", "", "%", " kr", "1", "2"])];
  const section = `${before}${pick(["0", "#,0", "#,#", "00", "0,"])}.${places}${after}`;
  return pick([section, `${section};(${section})`, `${section};;nil`, pick([..."NFCP"]) + integer(0, 4)]);
}

function formatShort(random) {
  const { pick, integer } = random;
  const digits = String(beside(random, pick([2n, ...LIMITS]))) + pick(["", "", "4", "5", "50"]);
  const scale = integer(0, 5);
  const padded = digits.padStart(scale + 1, "0");
  const point = padded.length - scale;
  const value = `${pick(["", "-"])}${padded.slice(0, point)}${scale > 0 ? "." : ""}${padded.slice(point)}`;
  return { type: pick(["Double", "Decimal", scale === 0 ? "Int64" : "Single"]), value, format: shortFormat(random) };
}

/** A stencil has at most 64 characters, and a point from 15 places below the units to 30 above them. */
function formatByStencil(random) {
  const { pick, integer } = random;
  const digits = `${integer(1, 9)}${random.digits(pick([0, 7, 8, 9, 14, 16]))}`;
  const point = pick([-15, 30, 9, 0]) + integer(-2, 2);
  const literal = `'${"12".repeat(integer(0, 32))}'`;
  const format = pick([`F${integer(28, 66)}`, "N2", "N18", "E9", "G10", "G17", `0.${"#".repeat(30)}`, `0.0${literal}`]);
  return { type: "Double", value: String(Number(`${pick(["", "-"])}0.${digits}e${point}`)), format };
}

function parseInteger(random) {
  const { pick } = random;
  const type = pick(Object.keys(INTEGER_TYPES));
  const bits = BigInt(Math.abs(INTEGER_TYPES[type]));
  const limit = pick([2n, 2n ** bits, 2n ** (bits - 1n), pick(LIMITS), BigInt(random.integer(1, 9e6)) * 10n ** 9n]);
  const digits = random.chance(0.03) ? "" : pick(["", "", "0", "0".repeat(20)]) + beside(random, limit);
  const text =
    pick(["", "", "", "-", "-", "\u2212", "+", " "]) + digits + (random.chance(0.1) ? pick([..."/:. -"]) : "");
  return { type, text, styles: pick([undefined, undefined, undefined, 0, 4, 7, 111]) };
}

/** Long texts that are numbers to JavaScript, to .NET, or to both. */
function parseLongDouble(random) {
  const { pick } = random;
  const start = pick(["", "", "", "0x", "0b", "0o", "00", ".", "\ufeff", "\u00a0"]);
  const middle = pick([".", ".", ".", "", ",", "_", "e", "e-"]);
  const end = pick(["", "", "", "e5", "E-7", "e+308", "e-330", ".", "n", "\n"]);
  const digits = (most) => random.text(pick([[..."01"], [..."0123456789"]]), 1, most);
  const text = pick(["", "", "-", "+"]) + start + digits(12) + middle + digits(14) + end;
  return { type: "Double", text, styles: pick([undefined, undefined, 39, 164, 167, 231, 511]) };
}

function plainNumber(random) {
  const question = random.chance(0.5)
    ? { op: "format", ...random.pick([formatShort, formatByStencil])(random) }
    : { op: "parse", ...random.pick([parseInteger, parseLongDouble])(random) };
  return { ...question, ...(random.chance(0.4) ? { culture: "en-US" } : numberCulture(random)) };
}

export const SUITES = {
  "plain-numbers": [plainNumber, 4],
};
