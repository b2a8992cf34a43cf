// What the entry points may use of this engine.
export { INVARIANT_DATES } from "./tables/invariant-dates";
export { INVARIANT_NUMBERS } from "./tables/invariant-numbers";
