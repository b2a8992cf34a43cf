import { formatDates, formatDurations } from "./dates.mjs";
import { crossFastPaths } from "./fast-paths.mjs";
import { useCultures, useTexts } from "./globalization.mjs";
import { formatNumbers } from "./numbers.mjs";
import { parseDateShapes, parseDatesExactly, parseDatesFreely, parseDurations, parseNumbers } from "./parsing.mjs";
import { formatTemplates } from "./templates.mjs";
import { castNumbers, useCalendars, useValues } from "./values.mjs";

/** Each suite's generator, and its share of the cases. */
export const SUITES = {
  "format-numbers": [formatNumbers, 20],
  "format-dates": [formatDates, 15],
  "format-durations": [formatDurations, 3],
  "format-templates": [formatTemplates, 6],
  "parse-numbers": [parseNumbers, 12],
  "parse-exact": [parseDatesExactly, 12],
  "parse-free": [parseDatesFreely, 12],
  "parse-shapes": [parseDateShapes, 3],
  "parse-durations": [parseDurations, 4],
  "fast-paths": [crossFastPaths, 10],
  values: [useValues, 3],
  casts: [castNumbers, 2],
  calendars: [useCalendars, 3],
  cultures: [useCultures, 2],
  texts: [useTexts, 3],
};
