import { createElement, type ReactElement, type ReactNode, useContext, useMemo } from "react";
import type { CultureInfo } from "../../core/globalization/culture-info";
import { currentCulture } from "../../cultures/provider";
import type { CultureData } from "../../ground/culture-data";
import { checkName } from "../../ground/culture-name";
import { ArgumentException, wrongArgument } from "../../ground/errors";
import { zoneNameForIntl } from "../../ground/intl/time-zone";
import type { TimeZoneArgument } from "../../ground/intl/time-zone-argument";
import { typeNameOf } from "../../ground/library-object";
import { bindFormats } from "./bound-format";
import { context, type GivenCulture, type Settings } from "./context";
import { sourceInCurrency, sourceOfData } from "./sources";

type Culture = string | CultureInfo | CultureData;

/** What a provider leaves out, it takes from the one around it. */
export interface CultureProviderProps {
  /** A name, a `CultureInfo`, or pinned `CultureData`, which is also registered. */
  culture?: Culture;
  /** Another name for `culture`. */
  locale?: Culture;
  /** An IANA name or a `TimeZoneInfo`, which stands in for the host's zone. */
  timeZone?: TimeZoneArgument;
  /** The ISO 4217 code that `C` shows. */
  currency?: string;
  /** The components that use the culture. */
  children?: ReactNode;
}

function checkCulture(culture: Culture): GivenCulture {
  if (typeof culture === "string") return { source: checkName(culture) };
  const type = typeNameOf(culture);
  if (type === "CultureInfo") return { source: culture as CultureInfo };
  if (type !== undefined) throw wrongArgument("culture", "a name, a CultureInfo or CultureData", culture);
  return { source: sourceOfData(culture as CultureData), data: culture as CultureData };
}

function settle(given: GivenCulture | undefined, timeZone: string | undefined, currency: string | undefined): Settings {
  const culture = given ?? { source: currentCulture() };
  const source = currency === undefined ? culture.source : sourceInCurrency(culture.source, currency);
  return { given, culture, timeZone, currency, formats: bindFormats({ culture: source, timeZone }) };
}

/**
 * Gives `useFormat` and `useCulture` below it a culture, a time zone and a currency. It never changes `CurrentCulture`.
 * @example <CultureProvider culture="de-DE" timeZone="Europe/Berlin">…</CultureProvider>
 */
export function CultureProvider(properties: CultureProviderProps): ReactElement {
  const { locale, timeZone, currency, children } = properties;
  const culture = properties.culture ?? locale;
  if (locale != null && locale !== culture) throw new ArgumentException("Give a culture or a locale, not both.");
  const outer = useContext(context());
  const value = useMemo(() => {
    const zone = zoneNameForIntl(timeZone) ?? outer.timeZone;
    return settle(culture == null ? outer.given : checkCulture(culture), zone, currency ?? outer.currency);
  }, [outer, culture, timeZone, currency]);
  return createElement(context().Provider, { value }, children);
}
