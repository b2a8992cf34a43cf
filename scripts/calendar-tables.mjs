// The facts of calendars that no rule gives: eras, and the days of the two calendars that follow the sky.
import { assign, call, create, get, invoke } from "../compat-tests/harness/expressions.mjs";
import { writeTable } from "./tables/write.mjs";

/** A culture that can be switched to each calendar. */
const HOSTS = {
  JapaneseCalendar: "ja-JP",
  TaiwanCalendar: "zh-Hant-TW",
  KoreanCalendar: "ko-KR",
  HebrewCalendar: "he-IL",
  HijriCalendar: "ar-SA",
  UmAlQuraCalendar: "ar-AE",
  ThaiBuddhistCalendar: "th-TH",
};
const TICKS_PER_DAY = 864_000_000_000n;

const range = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

/** Leap years are four years apart, and five at the start of each cycle. */
async function persianCycles(oracle) {
  const years = range(1, 9377);
  const lengths = await oracle.values(
    years.map((year) => call(invoke(create("PersianCalendar"), "GetDaysInYear", year))),
  );
  const cycles = [];
  let lastLeapYear = 0;
  for (const year of years.filter((_, index) => Number(lengths[index]) === 366)) {
    const gap = year - lastLeapYear;
    if (gap === 5) cycles.push(gap);
    else if (gap === 4) cycles[cycles.length - 1] += gap;
    else throw new Error(`The Persian leap year ${year} comes ${gap} years after the one before.`);
    lastLeapYear = year;
  }
  // The year 9378 ends after 9999-12-31. It only needs an end, so the last cycle runs on past it.
  cycles[cycles.length - 1] += 4;
  return cycles;
}

async function umAlQuraLongMonths(oracle) {
  const years = [];
  for (const year of range(1318, 1500)) {
    const lengths = await oracle.values(
      range(1, 12).map((month) => call(invoke(create("UmAlQuraCalendar"), "GetDaysInMonth", year, month))),
    );
    years.push(lengths.map((days) => (Number(days) === 30 ? "1" : "0")).join(""));
  }
  return years;
}

async function eraNames(oracle) {
  const names = {};
  for (const [calendar, host] of Object.entries(HOSTS)) {
    const info = assign(get(create("CultureInfo", host), "DateTimeFormat"), "Calendar", create(calendar));
    const [eras] = await oracle.values([call(get(create(calendar), "Eras"))]);
    const list = (method) =>
      oracle.values(range(1, eras.split("|").length).map((era) => call(invoke(info, method, era))));
    names[calendar] = [await list("GetEraName"), await list("GetAbbreviatedEraName")];
  }
  return names;
}

async function japaneseEraStarts(oracle) {
  const japanese = create("JapaneseCalendar");
  const bounds = [get(japanese, "MinSupportedDateTime", "Ticks"), get("DateTime", "Today", "Ticks")];
  const ticks = await oracle.values(bounds.map((bound) => call(bound)));
  const days = range(...ticks.map((count) => Number(BigInt(count) / TICKS_PER_DAY)));
  const eras = await oracle.values(
    days.map((day) => call(invoke(japanese, "GetEra", create("DateTime", BigInt(day) * TICKS_PER_DAY)))),
  );
  return days.filter((_, index) => eras[index] !== eras[index - 1]);
}

export async function writeCalendarTables(oracle, source) {
  const eras = await eraNames(oracle);
  const fullName = (calendar) => eras[calendar][0][0];
  writeTable("engines/calendar/tables/calendar-eras", source, {
    ERA_NAMES: ["The full and the abbreviated era names that no culture changes.", eras, "Record<string, string[][]>"],
    JAPANESE_ERA_STARTS: ["The day number on which each era starts.", await japaneseEraStarts(oracle)],
  });
  writeTable("engines/calendar/tables/default-calendars", source, {
    PERSIAN_CYCLES: [
      "The years in each cycle, from the year 1 on. The 5th year of a cycle is a leap year, and every 4th after it.",
      await persianCycles(oracle),
    ],
    UM_AL_QURA_LONG_MONTHS: [
      "The years from 1318 to 1500, with a 1 for each month of 30 days and a 0 for each of 29.",
      await umAlQuraLongMonths(oracle),
    ],
    FIXED_ERA_NAMES: [
      "The era names that are the same in every culture, by ICU's name for their calendar.",
      { buddhist: fullName("ThaiBuddhistCalendar"), "islamic-umalqura": fullName("UmAlQuraCalendar") },
      "Record<string, string>",
    ],
  });
}
