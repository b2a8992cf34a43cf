// What the entry points may use of this engine.

export { daysInMonth, yearFromFirstEra } from "./days";
export { splitGregorian } from "./gregorian-days";
