// The classic script for forms: the global `DotnetCulture`, with this entry point added. It is what
// `<culture-scripts />` loads, so unlike a module it starts by itself.
import { startFromPage } from "./start-from-page";

export * from "../../../polyfills/script";
export * from "./index";

startFromPage();
