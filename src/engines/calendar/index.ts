// What the entry points may use of this engine.

export { daysInMonth, yearFromFirstEra } from "./days";
export { calendarOf } from "./defaults";
export { GREGORIAN } from "./gregorian";
export { splitGregorian } from "./gregorian-days";
export { ERA_NAMES } from "./tables/calendar-eras";
