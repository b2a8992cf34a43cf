// Which of CLDR's locales hold a culture's data. The polyfills have a file for each.

import { maximize } from "../src/cultures/intl/locale";
import { SHORT_NAMES } from "../src/cultures/tables/short-names";
import { fallbackOf } from "../src/ground/culture-name";
import { intlService } from "../src/ground/intl/formatters";

/** What formatjs adds to a constructor of Intl. */
export interface Polyfill {
  __addLocaleData(...data: object[]): void;
  localeData: Record<string, object | undefined>;
  availableLocales: { add(locale: string): void };
}

export function polyfillOf(service: string): Polyfill | undefined {
  const candidate = intlService(service) as Partial<Polyfill> | undefined;
  return candidate?.__addLocaleData ? (candidate as Polyfill) : undefined;
}

export function isShortName(name: string): boolean {
  return SHORT_NAMES.split(" ").indexOf(name) >= 0;
}

/** CLDR has some cultures only under a name with a script: zh-HK is zh-Hant-HK. */
export function localeOf(name: string): string {
  return (isShortName(name) && maximize(name)) || name;
}

/** The locales from a culture's language down to its own. Only letters, digits and hyphens pass, as they name files. */
export function lineage(name: string): string[] {
  if (name === "") return [];
  const locale = localeOf(name);
  const isPlain = /^[a-z]{2,3}(-[A-Za-z\d]{2,8})*$/.test(locale);
  return lineage(fallbackOf(locale)).concat(isPlain ? [locale] : []);
}
