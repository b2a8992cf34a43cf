export { frameworkCulture } from "./framework-culture";
