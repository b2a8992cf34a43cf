import { ERA_NAMES } from "../../engines/calendar/tables/calendar-eras";
import type { CalendarSystem } from "../../ground/calendar-system";
import { languageOf } from "../../ground/culture-name";
import { partOf } from "../../ground/intl/formatters";
import { hasWord } from "../../ground/text";
import { NARROW_ERA_CULTURES, NARROW_ERA_LANGUAGES } from "../tables/narrow-eras";
import { sampleParts } from "./date-samples";

/** A culture's abbreviated era names, which parsing takes and formatting never writes. */
export function readAbbreviatedEras(locale: string, { className, identifier }: CalendarSystem): string[] | undefined {
  const fixed = ERA_NAMES[className]?.[1];
  if (fixed) return fixed;
  const isNarrow =
    hasWord(NARROW_ERA_LANGUAGES, languageOf(locale)) || hasWord(NARROW_ERA_CULTURES, locale.split("-u-")[0]);
  const era = isNarrow ? "narrow" : "short";
  const name = partOf(sampleParts({ locale, calendar: identifier }, { era }), "era");
  return name ? [name] : undefined;
}
