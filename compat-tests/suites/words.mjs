// Searches and comparisons of real words in every script: CLDR's names of languages, regions and months.
import { call, culture, get, invoke, literal, ported } from "../harness/expressions.mjs";

/**
 * Every script that .NET has a culture for, and the languages whose collation has letters of several characters.
 * Latvian is left out: its long vowels are letters of their own in Node's CLDR, and not yet in that of the judge.
 */
const CULTURES = `
  am-ET ar-SA as-IN az-Latn-AZ be-BY bg-BG bn-BD bo-CN br-FR bs-Latn-BA ca-ES ccp-BD chr-US cs-CZ cy-GB da-DK de-DE
  dz-BT ee-GH el-GR en-US es-ES et-EE fa-IR ff-Adlm-GN fi-FI fil-PH fo-FO fr-CA fr-FR gu-IN
  ha-NG he-IL hi-IN hr-HR hu-HU hy-AM ig-NG ii-CN is-IS ja-JP ja-JP ja-JP ka-GE kk-KZ km-KH kn-IN ko-KR ko-KR lo-LA lt-LT
  mk-MK ml-IN mn-MN mr-IN mt-MT my-MM nb-NO ne-NP or-IN pa-Guru-IN pl-PL ps-AF ro-RO ru-RU sat-Olck-IN se-NO si-LK
  sk-SK sq-AL sr-Cyrl-RS sv-SE ta-IN te-IN th-TH th-TH tr-TR ug-CN uk-UA ur-PK uz-Latn-UZ vai-Vaii-LR vi-VN yi-001 yo-NG
  zgh-MA zh-CN zh-TW`
  .trim()
  .split(/\s+/);

/** .NET takes long to build a collator for each culture and set of options. */
const WITH_ANY_OPTIONS = ["", "en-US", "de-DE", "ja-JP", "th-TH", "hi-IN"];

const LANGUAGES = `af am ar az be bg bn bo ca cs cy da de el en es et eu fa fi fr ga gu he hi hr hu hy id is it ja ka kk km
  kn ko lo lt lv mk ml mn mr ms my ne nl no pa pl pt ro ru si sk sl sq sr sv sw ta te th tr uk ur uz vi zh zu`;
const REGIONS = `AE AF AR AT AU AZ BA BD BE BR CA CD CH CI CN CZ DE DK EG ES ET FI FR GB GR GW HK HR HU ID IE IL IN IR IS IT
  JP KH KR KZ LK LU MA MM MX MY NG NL NO NZ PG PH PL PT RE RU SA SE SG SK ST TH TR UA US VN ZA`;
/** Words that no such name has the like of. */
const OTHER_WORDS = {
  ca: "col·legi Paral·lel",
  de: "Straße groß Maße Müller Mueller Œuvre",
  hu: "asszony meccs könnyű briddzsel hosszú",
  ja: "コーヒー こーひー いすゞ こゝろ ｺｰﾋｰ ﾃﾞｰﾀ データ ＡＢＣ キャッシュ 人々",
  ko: "韓國 한국 大韓民國",
  zh: "重庆 重要 沈阳 藏文 银行",
};

const [IGNORE_CASE, IGNORE_NON_SPACE, IGNORE_SYMBOLS] = [1, 2, 4];

const wordsByLanguage = new Map();

function wordsOf(locale) {
  if (!wordsByLanguage.has(locale)) {
    const names = (type, codes) => {
      const displayNames = new Intl.DisplayNames(locale, { type });
      return codes.split(/\s+/).map((code) => displayNames.of(code));
    };
    const month = new Intl.DateTimeFormat(locale, { month: "long", calendar: "gregory", timeZone: "UTC" });
    const months = Array.from({ length: 12 }, (_, index) => month.format(Date.UTC(2024, index)));
    const others = OTHER_WORDS[locale.split("-")[0]]?.split(" ") ?? [];
    const repeated = Array.from({ length: 5 }, () => others).flat();
    wordsByLanguage.set(locale, [...names("language", LANGUAGES), ...names("region", REGIONS), ...months, ...repeated]);
  }
  return wordsByLanguage.get(locale);
}

const shiftKana = (text, kana, distance) =>
  text.replace(kana, (letter) => String.fromCharCode(letter.charCodeAt(0) + distance));

/** A text as someone else might have typed it. */
function retype(random, text) {
  if (random.chance(0.55)) return text;
  return random.oneOf(
    () => text.toUpperCase(),
    () => text.toLowerCase(),
    () => text.normalize("NFD"),
    () => text.normalize("NFKC"),
    () => text.normalize("NFD").replace(/\p{Mn}/gu, ""),
    () => text.replace(/[\p{P}\p{Z}]/gu, ""),
    () => (random.chance(0.5) ? shiftKana(text, /[ァ-ヶ]/g, -0x60) : shiftKana(text, /[ぁ-ゖ]/g, 0x60)),
  );
}

function partOf(random, text, method) {
  const characters = [...text];
  const length = random.integer(1, Math.min(characters.length, 6));
  const anywhere = random.integer(0, characters.length - length);
  const usual = { IsPrefix: 0, IsSuffix: characters.length - length }[method] ?? anywhere;
  const start = random.chance(0.9) ? usual : anywhere;
  return characters.slice(start, start + length).join("");
}

function endsInContraction(name, text) {
  const separated = `${text.slice(0, -1)}\u034f${text.slice(-1)}`;
  return text.localeCompare(separated, name || "en") !== 0;
}

/** The cases that docs/differences.md lists. */
export function isListedSearch({ name, method, text, value, options }) {
  const ignoresSymbols = (options & IGNORE_SYMBOLS) !== 0;
  if (ignoresSymbols && /[\p{sc=Katakana}ーゞ]/u.test(text + value)) return true;
  if (/Index|Replace/.test(method) && /^\p{M}/u.test(value)) return true;
  const mindsCaseAlone = method !== "Compare" && (options & (IGNORE_CASE | IGNORE_NON_SPACE)) === IGNORE_NON_SPACE;
  const isMixedEnglish = /^(en-US|)$/.test(name) && /[^ -~]/.test(text + value);
  if (mindsCaseAlone && (isMixedEnglish || /[Ａ-ｚ]/.test(text))) return true;
  if (name === "ko-KR" && options & IGNORE_NON_SPACE && method !== "Compare" && /\p{sc=Han}/u.test(text)) return true;
  if (method !== "IsSuffix" || options <= IGNORE_CASE) return false;
  return endsInContraction(name, text) || (ignoresSymbols && /[^\p{L}\p{M}\d]$|\p{Lm}$/u.test(text));
}

function useWords(random) {
  const language = random.pick(CULTURES);
  const name = random.chance(0.75) ? language : random.pick(["", "en-US", "de-DE"]);
  const words = wordsOf(language);
  const written = random.list(random.pick([1, 1, 1, 2, 8]), () => random.pick(words)).join(" ");
  const text = random.chance(0.1) ? written.normalize("NFD") : written;
  const method = random.pick(["IndexOf", "IndexOf", "LastIndexOf", "IsPrefix", "IsSuffix", "Replace", "Compare"]);
  const whole = random.chance(0.5) ? text : random.pick(words);
  const value = retype(random, method === "Compare" ? whole : partOf(random, text, method));

  if (method === "Replace") {
    if (isListedSearch({ name, method, text, value, options: 0 })) return useWords(random);
    const rest = [value, "_", random.chance(0.5), culture(name)];
    return call(ported(invoke(literal("String", text), method, ...rest), invoke("string", method, text, ...rest)));
  }
  const takesAnyOptions = WITH_ANY_OPTIONS.includes(name) && random.chance(0.5);
  const options = takesAnyOptions ? random.flags([1, 2, 4, 8, 16]) : random.pick([0, 0, 1, 1, 2, 3]);
  if (isListedSearch({ name, method, text, value, options })) return useWords(random);
  return call(invoke(get(culture(name), "CompareInfo"), method, text, value, literal("CompareOptions", options)));
}

export const SUITES = { "real-words": [useWords, 2] };
