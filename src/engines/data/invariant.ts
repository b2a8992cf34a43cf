// The invariant culture as the engines take it. It never changes, so it needs no registry.
import type { DateData, DateTimeFormatData, NumberData, NumberProperties } from "../../ground/culture-data";
import { GREGORIAN } from "../calendar/gregorian";
import { INVARIANT_DATES } from "./tables/invariant-dates";
import { INVARIANT_NUMBERS } from "./tables/invariant-numbers";

const INVARIANT_NUMBER_DATA: NumberData = {
  cultureName: "",
  lookUp: (property) => (INVARIANT_NUMBERS as NumberProperties)[property],
  plans: [],
};

export const INVARIANT_DATE_DATA: DateData = {
  cultureName: "",
  lookUp: (property) => (INVARIANT_DATES as DateTimeFormatData)[property],
  plans: [],
  calendar: () => GREGORIAN,
  gregorian: () => INVARIANT_DATE_DATA,
  original: () => INVARIANT_DATE_DATA,
  numbers: () => INVARIANT_NUMBER_DATA,
};
