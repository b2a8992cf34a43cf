/** What a reader of numbers gives when there is none, and the code at the end of a text. */
export const MISSING = -1;
