// The entry point for bundlers. It has no import of a computed path, which Metro refuses to bundle.
/// <reference path="./peers.d.ts" />
import "../src/shared/whole-core";
import { InvalidOperationException } from "../src/ground/errors";
import { enqueueLoad, type PolyfillOptions } from "./load";

export { missingIntlFeatures } from "./detect";

async function askForImports(): Promise<void> {
  throw new InvalidOperationException("In a bundle, give loadPolyfills the locales' imports in options.locales.");
}

/** `loadPolyfills` of index.ts, for which `options.locales` must name the data. */
export function loadPolyfills(cultures: string | readonly string[] = [], options: PolyfillOptions = {}): Promise<void> {
  return enqueueLoad(cultures, options, askForImports);
}
