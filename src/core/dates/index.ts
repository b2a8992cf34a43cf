// The public names of this folder. `DateTime` and `TimeSpan` are values only here: their own files export them as types.
export { DateOnly } from "./date-only";
export { DateTimeOffset } from "./date-time-offset";
export { TimeOnly } from "./time-only";
export { DateTime, TimeSpan } from "./with-statics";
