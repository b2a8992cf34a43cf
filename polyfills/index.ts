/// <reference path="./peers.d.ts" />
export { missingIntlFeatures } from "./detect";
export { loadPolyfills, type PolyfillOptions } from "./load";
