// The entry point for Node, which can import a locale's data by its name.
/// <reference path="./peers.d.ts" />
import "../src/shared/whole-core";
import { enqueueLoad, type PolyfillOptions } from "./load";
import { loadFailure } from "./packages";

export { missingIntlFeatures } from "./detect";
export type { PolyfillOptions };

/** A locale has no file where its data is its parent's, as de-DE has none. */
async function importByName(service: string, locale: string): Promise<void> {
  const path = `@formatjs/intl-${service.toLowerCase()}/locale-data/${locale}.js`;
  try {
    // Bundlers are told to leave this alone, so that they emit no chunk for every locale.
    await import(/* @vite-ignore */ /* webpackIgnore: true */ path);
  } catch (cause) {
    if (locale === "en")
      throw loadFailure(path, "In a bundle, give loadPolyfills its imports in options.locales.", cause);
  }
}

/**
 * Loads the formatjs polyfills that this runtime needs for these cultures; on a modern one, nothing. Calls run one
 * after another, and one that failed can be repeated.
 * @throws InvalidOperationException for a missing package, or a culture that the polyfills cannot supply: pin that one.
 */
export function loadPolyfills(cultures: string | readonly string[] = [], options: PolyfillOptions = {}): Promise<void> {
  return enqueueLoad(cultures, options, importByName);
}
