// Finds the culture and the zone that a provider stands for.
import type { CultureOptions, DateData, IFormatProvider, NumberData, Provider } from "../ground/culture-data";
import { type ArgumentException, quote, tagOf, wrongArgument } from "../ground/errors";
import { hostLocale } from "../ground/intl/formatters";
import type { TimeZoneArgument } from "../ground/intl/time-zone-argument";
import { typeNameOf } from "../ground/library-object";
import { type CurrentCultures, shared } from "../ground/state";
import { VERSION } from "../ground/version";

/** How a `CultureInfo` hands its data to the engines. A format info has one of the two methods. */
export interface DataSource extends IFormatProvider {
  _libraryVersion: string;
  _isReadOnly?: true;
  _numbers(): NumberData;
  _dates(): DateData;
}

export type InfoType = "NumberFormatInfo" | "DateTimeFormatInfo";

/** Options may name a provider that is options again. More levels than this can only be a circle. */
const DEEPEST_NESTING = 8;

export function currentCultures(): CurrentCultures {
  const state = shared();
  return state.flow?.getStore() ?? state;
}

export function currentCulture(): Provider {
  return currentCultures().formatCulture ?? hostLocale();
}

/** How to get one kind of data, with the latest answer, which spares a loop over many values the look-up. */
export interface DataFinder<Data> {
  readonly type: InfoType;
  readonly find: (source: string | DataSource) => Data;
  /** A name or a read-only object: its data stays the same until the registry's `revision` changes. */
  source: unknown;
  revision: number;
  data: Data | undefined;
}

export function dataFinder<Data>(type: InfoType, find: DataFinder<Data>["find"]): DataFinder<Data> {
  return { type, find, source: "", revision: -1, data: undefined };
}

export function dataOf<Data>(provider: Provider | null | undefined, finder: DataFinder<Data>): Data {
  const given = provider ?? currentCulture();
  return given === finder.source && finder.revision === shared().revision
    ? (finder.data as Data)
    : findData(given, finder);
}

function findData<Data>(provider: Provider, finder: DataFinder<Data>): Data {
  const source = resolveProvider(provider, finder.type);
  const data = finder.find(source);
  if (typeof source === "string" || source._isReadOnly) {
    finder.source = source;
    finder.revision = shared().revision;
    finder.data = data;
  }
  return data;
}

/** The name of the culture that a provider stands for, or else the object of ours that holds its data. */
export function resolveProvider(provider: Provider | null | undefined, type: InfoType): string | DataSource {
  const candidate = provider ?? currentCulture();
  return typeof candidate === "string" || holdsData(candidate, type) ? candidate : resolveBehind(candidate, type);
}

function resolveBehind(provider: CultureOptions | IFormatProvider, type: InfoType): string | DataSource {
  let candidate: Provider = provider;
  for (let depth = 0; depth < DEEPEST_NESTING; depth++) {
    candidate = providerBehind(candidate, type) ?? currentCulture();
    if (typeof candidate === "string" || holdsData(candidate, type)) return candidate;
  }
  throw notAProvider(provider);
}

function holdsData(candidate: object, type: InfoType): candidate is DataSource {
  // `typeNameOf` meets values of every shape, which makes it too slow for each call of each function.
  const source = candidate as Partial<DataSource>;
  if (source._libraryVersion !== VERSION) return false;
  return (type === "NumberFormatInfo" ? source._numbers : source._dates) !== undefined;
}

/** What an `IFormatProvider` or an options object points to. Nothing means the current culture. */
function providerBehind(provider: CultureOptions | IFormatProvider, type: InfoType): Provider | undefined {
  if (typeof (provider as Partial<IFormatProvider>).GetFormat === "function") {
    return suppliedInfo(provider as IFormatProvider, type) ?? cultureOption(provider as CultureOptions);
  }
  const named = cultureOption(provider as CultureOptions);
  if (named === undefined) checkMeansCurrentCulture(provider);
  return named;
}

function suppliedInfo(provider: IFormatProvider, type: InfoType): Provider | undefined {
  const info = provider.GetFormat(type);
  if (!info) return undefined;
  if (holdsData(info, type)) return info as Provider;
  // As in .NET, a provider may answer every question with its custom formatter, or with its one format info.
  if (typeNameOf(info) || typeof (info as { Format?: unknown }).Format === "function") return undefined;
  throw wrongArgument("what GetFormat gives", `null or a ${type} of dotnet-culture ${VERSION}`, info);
}

/** An object that names no culture means the current one, unless it was plainly meant to be something else. */
function checkMeansCurrentCulture(provider: object): void {
  if (tagOf(provider) !== "Object") throw notAProvider(provider);
  const keys = Object.keys(provider);
  const isOptions = "culture" in provider || "locale" in provider || "timeZone" in provider;
  if (keys.length > 0 && (!isOptions || keys.some(isMemberOfCulture))) throw notAProvider(provider);
}

function notAProvider(value: unknown): ArgumentException {
  return wrongArgument("the provider", "a culture (not its data or a plain copy), its name or { culture }", value);
}

/** Options are in camelCase. A culture's data, and a spread or structured clone of one of our objects, are not. */
function isMemberOfCulture(key: string): boolean {
  return /^[A-Z]|^_[a-z]/.test(key);
}

/** The culture that options name, as `culture` or as `locale`. Nothing means the current one. */
export function cultureOption(options: CultureOptions | null | undefined): Provider | undefined {
  const { culture, locale } = options ?? {};
  if (culture != null && locale != null && nameOrSelf(culture) !== nameOrSelf(locale)) {
    throw wrongArgument("locale", `the same as culture, ${quote(culture)}`, locale);
  }
  return culture ?? locale ?? undefined;
}

function nameOrSelf(provider: Provider): unknown {
  return (provider as { Name?: string }).Name ?? provider;
}

/** The zone that stands in for the host's in a provider or in options, as it was given. */
export function timeZoneOf(provider: Provider | null | undefined): TimeZoneArgument | undefined {
  let candidate = provider;
  for (let depth = 0; depth < DEEPEST_NESTING && candidate && typeof candidate === "object"; depth++) {
    const { timeZone, culture, locale } = candidate as CultureOptions;
    if (timeZone != null) return timeZone;
    candidate = culture ?? locale;
  }
  return undefined;
}
