// Dates with the two properties that parsing needs and formatting does not. Their readers stay out of the bundles that
// only format, and the parsers still see plain data.
import type { DateData, DateTimeFormatData, Reader } from "../ground/culture-data";
import { planCache, planOf } from "../ground/plans";
import { readAbbreviatedEras } from "./intl/abbreviated-eras";
import { readPatternLists } from "./intl/date-pattern-lists";

const FOR_PARSING = /* @__PURE__ */ planCache("dates for parsing", (_, data: DateData) => withDetails(data));

/** The same data, in which `AllPatterns` and `AbbreviatedEraNames` can be looked up as any other property. */
export function forParsing(data: DateData): DateData {
  return planOf(FOR_PARSING, data, "");
}

function withDetails(data: DateData): DateData {
  const details: {
    [Name in keyof DateTimeFormatData]?: (locale: string, region: string) => DateTimeFormatData[Name] | undefined;
  } = {
    AllPatterns: readPatternLists,
    AbbreviatedEraNames: (locale) => readAbbreviatedEras(locale, data.calendar()),
  };
  const lookUp: Reader<DateTimeFormatData> = (property) => data.lookUp(property, details[property]);
  return {
    ...data,
    lookUp,
    plans: [],
    gregorian: () => forParsing(data.gregorian()),
    original: () => forParsing(data.original()),
  };
}
