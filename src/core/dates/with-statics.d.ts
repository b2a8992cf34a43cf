// The types of with-statics.js: the same two classes, now with the static members that they declare.
export { DateTimeWithoutStatics as DateTime } from "./date-time";
export { TimeSpanWithoutStatics as TimeSpan } from "./time-span";
