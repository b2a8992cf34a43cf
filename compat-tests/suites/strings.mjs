// The methods of `string` in /system, and the searches of CompareInfo on which they stand.
import { call, culture, get, invoke, literal, ported } from "../harness/expressions.mjs";
import { isListedSearch } from "./words.mjs";

const COMPARISONS =
  "CurrentCulture CurrentCultureIgnoreCase InvariantCulture InvariantCultureIgnoreCase Ordinal OrdinalIgnoreCase".split(
    " ",
  );
const CULTURES = [
  "",
  "en-US",
  "en-US",
  "de-DE",
  "sv-SE",
  "tr-TR",
  "cs-CZ",
  "es-ES",
  "da-DK",
  "fr-CA",
  "hu-HU",
  "ru-RU",
];

/** A text draws on one of these, so that its pieces meet often. */
const ALPHABETS = [
  [..."abABc 12"],
  [..."aAbB-' .\t\r\n", "\r\n"],
  [..."eEéÉèaäÄöOo", "e\u0301", "a\u0308", "e\u0323\u0301"],
  [..."sSßſfiIﬁıİaeæœ", "ss", "ae"],
  [..."cChHsaAåzd", "ch", "aa", "cs"],
  [..."abAé", "\u00ad", "\u200b", "a\u200c", "b\u200d", "\0", "\u0001"],
  [..."σςΣαάяЯеёЁйи"],
  [..."a가각나", "\u1100\u1161", "क", "कि", "र", "र्क", "中", "あ", "が"],
  [..."a😀𐐨𐐀\ufffd", "👍", "👍🏽", "👨", "👨‍👩‍👧", "🇩🇪", "🇪🇸", "❤", "❤️"],
];

function pickTexts(random) {
  const alphabet = random.pick(ALPHABETS);
  const pieces = random.list(random.integer(0, random.chance(0.03) ? 400 : 7), () => random.pick(alphabet));
  const vary = (piece) =>
    random.chance(0.6)
      ? piece
      : random.pick([piece.toUpperCase(), piece.toLowerCase(), piece.normalize("NFD"), random.pick(alphabet)]);
  const start = random.pick([0, random.integer(0, pieces.length)]);
  const end = random.pick([pieces.length, start + 1, start + random.integer(0, 4)]);
  return {
    text: pieces.join(""),
    similar: pieces.map(vary).join(""),
    part: pieces.slice(start, end).map(vary).join(""),
  };
}

const comparison = (random) => (random.chance(0.15) ? [] : [literal("StringComparison", random.pick(COMPARISONS))]);
const inCulture = (random) => [random.chance(0.5), culture(random.pick(CULTURES))];
const anyRules = (random) => (random.chance(0.2) ? inCulture(random) : comparison(random));
const indexIn = (random, text) =>
  random.integer(random.chance(0.1) ? -1 : 0, text.length + (random.chance(0.1) ? 2 : 0));
const rangeIn = (random, text) => random.list(random.pick([0, 0, 1, 2]), () => indexIn(random, text));

function compare(random, { text, similar }) {
  const options = literal("CompareOptions", random.pick([0, 1, 2, 3, 32, 0x10000000, 0x40000000]));
  const parts = [text, indexIn(random, text), similar, indexIn(random, similar), indexIn(random, text)];
  const texts = random.chance(0.3) ? parts : [text, similar];
  return random.oneOf(
    () => invoke("string", "Compare", ...texts, ...anyRules(random)),
    () =>
      invoke(
        "string",
        "Compare",
        ...texts,
        ...random.pick([[random.chance(0.5)], [culture(random.pick(CULTURES)), options]]),
      ),
    () => invoke("string", "CompareOrdinal", ...texts),
    () => invoke("string", "Equals", text, similar, ...comparison(random)),
  );
}

/** An instance method of C#, which here takes its text first. */
function onText(name, text, ...rest) {
  return ported(invoke(literal("String", text), name, ...rest), invoke("string", name, text, ...rest));
}

function search(random, { text, part }) {
  return random.oneOf(
    () => onText(random.pick(["StartsWith", "EndsWith"]), text, part, ...anyRules(random)),
    () => onText("Contains", text, part, ...comparison(random)),
    () => onText(random.pick(["IndexOf", "LastIndexOf"]), text, part, ...rangeIn(random, text), ...comparison(random)),
    () => onText("Replace", text, part, random.pick(["", "$&", "_"]), ...anyRules(random)),
  );
}

function searchWithOptions(random, { text, part }) {
  const name = random.pick(CULTURES);
  const method = random.pick(["IndexOf", "LastIndexOf", "IsPrefix", "IsSuffix"]);
  const options = random.pick([0, 1, 2, 3, 3, 0x10000000, 0x40000000]);
  if (isListedSearch({ name, method, text, value: part, options })) return searchWithOptions(random, { text, part });
  const range = method.startsWith("Is") ? [] : rangeIn(random, text);
  return invoke(get(culture(name), "CompareInfo"), method, text, part, ...range, literal("CompareOptions", options));
}

function write(random, { text, part }) {
  const values = [
    literal("Double", 1234.5),
    literal("Decimal", "-0.50"),
    true,
    part,
    literal("DateOnly", "2024-03-05"),
  ];
  return random.oneOf(
    () => onText(random.pick(["ToUpper", "ToLower"]), text, ...random.pick([[], [culture(random.pick(CULTURES))]])),
    () => onText(random.pick(["ToUpperInvariant", "ToLowerInvariant"]), text),
    () =>
      invoke(
        "string",
        random.pick(["IsNullOrEmpty", "IsNullOrWhiteSpace"]),
        random.text([..." \t\u0085\ufeff\u3000\0"], 0, 2),
      ),
    () =>
      invoke(
        "string",
        "Join",
        part,
        ...random.pick([[[text, part]], [values[0], random.pick(values), random.pick(values)]]),
      ),
    () => invoke("string", "Concat", values[0], random.pick(values)),
    () => invoke("string", "Format", culture(random.pick(CULTURES)), "{0,9:N1}|{1}", values[0], random.pick(values)),
  );
}

function useString(random) {
  const texts = pickTexts(random);
  const use = random.pick([compare, compare, search, search, search, search, searchWithOptions, write]);
  return { ...call(use(random, texts)), currentCulture: random.pick(CULTURES) };
}

export const SUITES = { "system-strings": [useString, 5] };
