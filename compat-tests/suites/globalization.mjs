// CultureInfo and its parts, regions, casing and comparison. Names that only ICU knows are checked in ../intl.
import { assign, call, create, culture, get, invoke, literal } from "../harness/expressions.mjs";
import { CULTURE_NAMES, pickCulture } from "./cultures.mjs";
import { isListedSearch } from "./words.mjs";

const words = (text) => text.split(" ");
const ODD_NAMES = words(
  "de-XX zH-hANs-cN EN-us de-DE_phoneb es-ES_tradnl zh-CHS zh-CHT ca-ES-valencia en-US-u-nu-arab en-x-test und C sr-Latn-CS deu iw en- a en--US en-US. -en st-ZA prs de_DE_x",
);
const NUMBER_SETTINGS = {
  NumberDecimalDigits: [-1, 0, 99, 100],
  CurrencyNegativePattern: [-1, 16, 17],
  PercentNegativePattern: [11, 12],
  NumberNegativePattern: [4, 5],
  CurrencyPositivePattern: [3, 4],
  NumberDecimalSeparator: ["", null, "x"],
  PercentDecimalSeparator: [""],
  NumberGroupSeparator: ["", null],
  NaNSymbol: ["", null],
  NumberGroupSizes: [[0], [0, 3], [3, 0], [10], [-1], null],
  NativeDigits: [[..."0123456789"], [..."٠١٢٣٤٥٦٧٨٩"], [..."1234567890"], [..."abcdefghij"], [..."012"], null],
};
const DATE_SETTINGS = {
  AMDesignator: ["", null],
  ShortDatePattern: ["", null, "d"],
  DayNames: [[..."1234567"], [..."123456"], [..."123456", null], null],
  MonthNames: [[..."123456789abcd"], [..."123456789abc"]],
  FirstDayOfWeek: [6, 7].map((day) => literal("DayOfWeek", day)),
  CalendarWeekRule: [2, 3].map((rule) => literal("CalendarWeekRule", rule)),
  Calendar: [null, ...words("Gregorian Japanese Hijri Hebrew Persian").map((name) => create(`${name}Calendar`))],
};

function setProperty(random, name) {
  const [part, settings] = random.pick([
    ["NumberFormat", NUMBER_SETTINGS],
    ["DateTimeFormat", DATE_SETTINGS],
  ]);
  const [property, values] = random.pick(Object.entries(settings));
  // Of two faults, .NET reports now one and now the other, so a read-only culture is given a valid value.
  if (random.chance(0.1))
    return assign(get(culture(name), part), part === "NumberFormat" ? "NaNSymbol" : "AMDesignator", "x");
  return get(assign(get(create("CultureInfo", name), part), property, random.pick(values)), property);
}

function useCultures(random) {
  const { pick, integer } = random;
  const name = pickCulture(random);
  const any = random.chance(0.2) ? pick(ODD_NAMES) : name;
  const dates = get(culture(name), "DateTimeFormat");
  const changed = assign(
    get(create("CultureInfo", name), "DateTimeFormat"),
    pick(["ShortDatePattern", "LongTimePattern", "LongDatePattern"]),
    pick(["yyyy-MM-dd", "M/d/yy"]),
  );
  const region = pick(CULTURE_NAMES);
  return call(
    random.oneOf(
      () =>
        get(
          create("CultureInfo", any),
          pick(
            words(
              "Name Parent IsNeutralCulture LCID TwoLetterISOLanguageName ThreeLetterISOLanguageName IetfLanguageTag IsReadOnly CultureTypes KeyboardLayoutId",
            ),
          ),
        ),
      () => get(culture(name), pick(["Calendar", "OptionalCalendars", "IsReadOnly"])),
      () => get(culture(name), "TextInfo", pick(words("ListSeparator IsRightToLeft CultureName LCID"))),
      () => get(invoke("CultureInfo", "CreateSpecificCulture", any), "Name"),
      () => get(create("CultureInfo", pick([integer(1, 0x93), integer(1, 6) * 1024 + integer(1, 0x60)])), "Name"),
      () => get(invoke("CultureInfo", "GetCultureInfoByIetfLanguageTag", any), "LCID"),
      () => invoke(create("CultureInfo", any), "Equals", culture(name)),
      () =>
        get(
          culture(name),
          "NumberFormat",
          pick(words("NativeDigits DigitSubstitution CurrencyGroupSizes PerMilleSymbol")),
        ),
      () =>
        get(
          pick([dates, changed]),
          pick(
            words(
              "FullDateTimePattern DateSeparator FirstDayOfWeek CalendarWeekRule ShortestDayNames NativeCalendarName RFC1123Pattern SortableDateTimePattern UniversalSortableDateTimePattern",
            ),
          ),
        ),
      () =>
        invoke(
          pick([dates, changed]),
          "GetAllDateTimePatterns",
          ...pick([[], [literal("Char", pick([..."dDfFgGmMoOrRstTuUyYx"]))]]),
        ),
      () =>
        invoke(
          dates,
          pick(words("GetMonthName GetAbbreviatedMonthName GetEraName GetAbbreviatedEraName")),
          pick([0, 1, 1, 2, 13, 14]),
        ),
      () =>
        invoke(
          dates,
          pick(words("GetDayName GetAbbreviatedDayName GetShortestDayName")),
          literal("DayOfWeek", integer(0, 7)),
        ),
      () => get(create("RegionInfo", region.slice(-2)), "GeoId"),
      () => setProperty(random, name),
      () =>
        get(
          create("RegionInfo", pick([region, region.slice(-2), region.slice(-2).toLowerCase()])),
          pick(words("Name ThreeLetterISORegionName IsMetric")),
        ),
    ),
  );
}

const CASED = [..."aAbiIıİßẞσςΣǆǅÉéжЖᾳᾀŉſµÿ中1 '-._’", "\u0301", "ij", "IJ", "𐐨", "𐐀", "the", "USA", "McD", "  "];
const SORTED = [
  ..."aAbcChHeEéÉèiIıİoOöÖzZåßñ12 -_.,$+'",
  "ch",
  "ss",
  "ae",
  "aa",
  "10",
  "e\u0301",
  "\u00ad",
  "あ",
  "ア",
  "か",
  "が",
  "я",
  "Я",
];
const COLLATED = ["", "en-US", "de-DE", "sv-SE", "tr-TR", "cs-CZ", "es-ES", "da-DK", "fr-CA", "ru-RU"];

function useTexts(random) {
  const { pick } = random;
  if (random.chance(0.35)) {
    const info = get(culture(pick(["", "en-US", "tr-TR", "az", "nl-NL", "de-DE", "el-GR"])), "TextInfo");
    return call(invoke(info, pick(["ToUpper", "ToLower", "ToTitleCase"]), random.text(CASED, 0, 8)));
  }
  const name = pick(COLLATED);
  const options = random.oneOf(
    () => pick([0, 1, 2, 3]),
    () => pick([0, 1, 2, 3]),
    () => pick([0x10000000, 0x40000000]),
    () => random.flags([1, 2, 4, 8, 16, 32, 0x20000000], 0.3),
  );
  const pieces = random.list(random.integer(0, 5), () => pick(SORTED));
  const varied = (piece) =>
    pick([piece, piece, piece.toUpperCase(), piece.toLowerCase(), piece.normalize("NFD"), pick(SORTED)]);
  const method = pick(words("Compare Compare Compare IndexOf LastIndexOf IsPrefix IsSuffix"));
  const value = (method === "Compare" ? pieces : pieces.slice(random.integer(0, 2), random.integer(1, 5)))
    .map(varied)
    .join("");
  if (isListedSearch({ name, method, text: pieces.join(""), value, options })) return useTexts(random);
  const info = get(culture(name), "CompareInfo");
  return call(invoke(info, method, pieces.join(""), value, literal("CompareOptions", options)));
}

export const SUITES = {
  cultures: [useCultures, 2],
  texts: [useTexts, 3],
};
