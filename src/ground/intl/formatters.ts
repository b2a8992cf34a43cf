// The way to Intl: cached instances, and what to do where it is missing.
import { FORMATTERS, remember } from "../cache";
import { languageOf } from "../culture-name";
import { shared } from "../state";

/** What `formatToParts` gives. */
export interface Part {
  type: string;
  value: string;
}

/** `Intl.NumberFormat` or `Intl.DateTimeFormat`, with the members that ES5's typings lack. */
export interface Formatter {
  format(value: number): string;
  formatToParts(value: number): Part[];
  resolvedOptions(): {
    locale: string;
    calendar: string;
    numberingSystem: string;
    hour12?: boolean;
    dateStyle?: string;
    maximumFractionDigits: number;
  };
}

/** Any constructor of Intl, by its name. */
export interface Service<Instance> {
  new (locale?: string | string[], options?: object): Instance;
  supportedLocalesOf(locale: string): string[];
}

/** The constructor `Intl[name]`, if this runtime has it. */
export function intlService<Instance = Formatter>(name: string): Service<Instance> | undefined {
  return (globalThis.Intl as unknown as Record<string, Service<Instance>> | undefined)?.[name];
}

/** A cached instance of `Intl[service]`. A language that it lacks gets English, never the host's locale. */
export function cachedIntl<Instance extends object = Formatter>(
  service: string,
  locale: string,
  options?: object,
): Instance {
  const { formatters } = shared();
  const key = service + locale + JSON.stringify(options);
  const known = formatters.get(key);
  if (known) return known as Instance;
  const Constructor = intlService<Instance>(service) as Service<Instance>;
  const instance = new Constructor(locale && !isStub(service, locale) ? [locale, "en"] : "en", options);
  remember(FORMATTERS, formatters, key, instance);
  return instance;
}

/** The services whose data is not among the texts that a trimmed ICU leaves out. */
const NEVER_TRIMMED = ["Collator", "PluralRules"];

/**
 * Chromium and Deno trim their ICU, and still claim some locales that have lost their data. Such a stub writes CLDR's
 * root, as in "2024 M03 5, Tue", so it counts as missing.
 */
function isStub(service: string, locale: string): boolean {
  if (NEVER_TRIMMED.indexOf(service) >= 0) return false;
  const [name] = locale.split("-u-");
  const { formatters } = shared();
  const key = `stub ${name}`;
  const probe = formatters.get(key) ?? remember(FORMATTERS, formatters, key, { isStub: attempt(() => isHollow(name)) });
  return (probe as { isStub?: boolean }).isStub === true;
}

function isHollow(name: string): boolean {
  const language = languageOf(name);
  const { NumberFormat, DateTimeFormat } = Intl;
  // A polyfill has whole locales, and every engine has English.
  if ("__addLocaleData" in DateTimeFormat || language === "en") return false;
  // What is left of yo-BJ is only what it changed in yo.
  if (DateTimeFormat.supportedLocalesOf(language).length === 0) return true;
  // Numbers are asked first, since the first date formatter of a process is slow to build.
  const hasRootNumbers = new NumberFormat(name).format(1234.5) === "1,234.5";
  return hasRootNumbers && new DateTimeFormat(name, { weekday: "long", timeZone: "UTC" }).format(0) === "Thu";
}

/** Gives nothing where Intl is absent, partial, or refuses a name. */
export function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** A name as Intl spells it, if a service has data for it or for a parent. */
export function supportedLocale(service: string, name: string): string | undefined {
  const locale = attempt(() => intlService(service)?.supportedLocalesOf(name)[0]);
  return locale && !isStub(service, locale) ? locale : undefined;
}

/** The locale under which a service has data for exactly this name, if it has. */
export function exactLocale(service: string, name: string): string | undefined {
  return attempt(() => {
    const locale = supportedLocale(service, name);
    if (!locale) return undefined;
    const formatter = cachedIntl(service, locale);
    // This throws on an engine with no working `formatToParts`, whose Intl is of no use to us.
    formatter.formatToParts(0);
    return formatter.resolvedOptions().locale === locale ? locale : undefined;
  });
}

/** The name of the host's locale, or that of the invariant culture where there is no Intl. */
export function hostLocale(): string {
  const state = shared();
  state.hostLocale ??= readHostLocale();
  return state.hostLocale;
}

function readHostLocale(): string {
  return attempt(() => new Intl.NumberFormat().resolvedOptions().locale.split("-u-")[0]) ?? "";
}

/** The text of the first part of a type. */
export function partOf(parts: Part[], type: string): string | undefined {
  return parts.filter((part) => part.type === type)[0]?.value;
}
