// For the F# files of this package, and for the modules that the plugins generate.
import "../../shared/whole-core";

export { createBinding } from "./binding";
export { withFableExceptions } from "./fable-library";
export { dateOnlyToString, dateToString, format, numberToString, timeOnlyToString, timeSpanToString } from "./format";
export { dateOnly, dateTime, dateTimeOffset, timeOnly, timeSpan } from "./parse-dates";
export { bigInteger, decimal, double, integer, single } from "./parse-numbers";
export { esbuildPlugin, type PluginOptions, vitePlugin } from "./plugin";
export { dateStandIns } from "./stand-ins/dates";
export { numberStandIns } from "./stand-ins/numbers";
export { textStandIns } from "./stand-ins/text";
