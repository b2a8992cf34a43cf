// Where CLDR's dates have a narrow no-break space, which most engines' Intl turns into a plain one.
import { gregorianOf, LOCALES, VERSION } from "../../compat-tests/intl/cldr-files.mjs";
import { differingFromParent, languageOf } from "./survey.mjs";
import { wordsByValue, writeTable } from "./write.mjs";

const NARROW_SPACE = "\u202f";
const hasDesignator = (pattern) => pattern.replace(/'.*?'/g, "").includes("a");

function table(locales, textOf) {
  const spaceOf = (locale) => (textOf(gregorianOf(locale)).includes(NARROW_SPACE) ? "narrow" : "plain");
  return wordsByValue(differingFromParent(new Map(locales.map((locale) => [locale, spaceOf(locale)])), "plain"));
}

function twelveHourPattern({ timeFormats, dateTimeFormats }) {
  return hasDesignator(timeFormats.medium) ? timeFormats.medium : dateTimeFormats.availableFormats.hms;
}

export function writeNarrowSpaces(listed) {
  const locales = LOCALES.filter((locale) => listed.includes(locale));
  const withTwelveHours = locales.filter((locale) => hasDesignator(gregorianOf(locale).timeFormats.medium));
  const languages = new Set(withTwelveHours.map(languageOf));
  const rule = "One that is missing follows its parent, or else has a plain one.";
  writeTable("cultures/tables/narrow-spaces", `cldr-dates-full ${VERSION} (Unicode-3.0)`, {
    SPACE_BESIDE_DESIGNATOR: [
      `Locales by the space between a time and its AM or PM. ${rule}`,
      table(
        locales.filter((locale) => languages.has(languageOf(locale))),
        twelveHourPattern,
      ),
    ],
    SPACE_IN_SKELETON: [
      "The same for a time that is asked for on a clock of twelve hours, which any locale can be.",
      table(locales, ({ dateTimeFormats }) => dateTimeFormats.availableFormats.hm),
    ],
    SPACE_IN_DESIGNATOR: [
      'The same for a space inside AM or PM, as in "p. m.".',
      table(locales, ({ dayPeriods }) => dayPeriods.format.abbreviated.pm),
    ],
    SPACE_AFTER_YEAR: [
      'The same for the space between a year and a word, as in "2024 г.".',
      table(locales, ({ dateFormats }) => dateFormats.full),
    ],
  });
}
