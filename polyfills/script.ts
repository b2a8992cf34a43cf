// The script build's global, DotnetCulture.
export * from "../src/index";
export { missingIntlFeatures } from "./detect";
export { loadCultures, pinCultures } from "./load-cultures";
