import "../../shared/whole-core";

export { frameworkCulture } from "./framework-culture";
export type { GlobalizeCulture } from "./globalize";
export type { KendoCulture } from "./kendo";
export type { MicrosoftAjaxCulture } from "./microsoft-ajax";
export { toCultureData } from "./to-culture-data";
