// Looks cultures up by name, and reads their properties along the chain of their parents.
import { CULTURES, remember } from "../ground/cache";
import type { Reader } from "../ground/culture-data";
import { checkName, fallbackOf, regionOf } from "../ground/culture-name";
import { type Culture, type RegisteredCulture, shared } from "../ground/state";

export function findCulture(name: string): Culture {
  const { cultures } = shared();
  return cultures.get(name) ?? remember(CULTURES, cultures, name, createCulture(checkName(name)));
}

/** Makes every name look its data up again. */
export function forgetCultures(): void {
  const state = shared();
  state.cultures.clear();
  state.revision++;
}

/** A culture on the data that is registered for its name, or on other data that is given. */
export function createCulture(name: string, registered = shared().registered.get(name)): Culture {
  const parent = name ? createCulture(fallbackOf(name)) : undefined;
  return { cultureName: name, registered, parent, numbers: undefined, dates: undefined };
}

/** Where one section of a culture's properties comes from. */
export interface Sources<Properties> {
  section: keyof RegisteredCulture;
  /** Gives nothing for a name that Intl lacks. */
  fromIntl(name: string, region: string): Reader<Properties> | undefined;
  /** For a name that Intl lacks. */
  essentials(name: string): Reader<Partial<Properties>>;
  invariant: Properties;
}

/**
 * Reads a property by exact name, then from each parent, then from the invariant culture. At each step registered data
 * wins over Intl, which is not asked until a property is missing. Where Intl lacks the name, its essentials stand in.
 */
export function fallbackReader<Properties>(
  culture: Culture,
  sources: Sources<Properties>,
  requestedRegion = placeOf(culture.cultureName),
): Reader<Properties> {
  const { cultureName, parent, registered } = culture;
  const { section, fromIntl, invariant } = sources;
  if (!parent) return (property) => invariant[property];

  const own = (registered?.[section] ?? {}) as Partial<Properties>;
  // A registered parent is used as it stands: the region that was asked for plays no part in it.
  const region = registered ? placeOf(cultureName) : requestedRegion;
  let inherited: Reader<Properties> | undefined;
  return (property, readDetail) => {
    if (own[property] !== undefined) return own[property] as Properties[typeof property];
    inherited ??=
      fromIntl(cultureName, region) ?? over(sources.essentials(cultureName), fallbackReader(parent, sources, region));
    return inherited(property, readDetail) ?? invariant[property];
  };
}

function over<Properties>(first: Reader<Partial<Properties>>, second: Reader<Properties>): Reader<Properties> {
  return (property, readDetail) => (first(property) as Properties[typeof property]) ?? second(property, readDetail);
}

/** .NET takes the CHS of zh-CHS for a region, but three letters name no place. */
function placeOf(name: string): string {
  return regionOf(name).replace(/^[A-Z]{3}$/, "");
}
