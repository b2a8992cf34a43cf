// The whole hook: the format functions, the parsers and the `CultureInfo` itself.
import { useContext, useMemo } from "react";
import { instantOf } from "../../core/date-formatting/any-moment";
import { CultureInfo, toCulture } from "../../core/globalization/culture-info";
import { cultureOnData } from "../../core/globalization/culture-on-data";
import { Double } from "../../core/numbers/casts";
import { parseDate, parseDateExactly } from "../../core/parsing/date";
import { UNSPECIFIED } from "../../engines/date";
import type { CultureData } from "../../ground/culture-data";
import { DateTimeStyles, NumberStyles } from "../../ground/enums";
import { cultureInCurrency } from "../../shared/currencies/culture-in-currency";
import { type BoundFormat, bindFormats } from "./bound-format";
import { context, type GivenCulture, type Settings } from "./context";

/** A culture, with functions that are bound to it and to its zone and currency. */
export interface BoundCulture extends BoundFormat {
  /** The culture, in which `C` shows `currency`. */
  culture: CultureInfo;
  /** The IANA name of the zone that stands in for the host's. */
  timeZone: string | undefined;
  /** The ISO 4217 code that `C` shows, if a provider gave one. */
  currency: string | undefined;
  /** `undefined` for a text that does not fit. `styles` are `NumberStyles`; any unless given. */
  parseNumber(text: string, styles?: number): number | undefined;
  /** `undefined` for a text that does not fit. A text with no offset is in the zone. */
  parseDate(text: string, format?: string): Date | undefined;
}

/** The nearest provider's culture with its functions; outside any, the current culture's. */
export function useCulture(): BoundCulture {
  const settings = useContext(context());
  const culture = settings.culture ? infoOf(settings.culture) : CultureInfo.CurrentCulture;
  return useMemo(() => (settings.culture ? sharedBinding(culture, settings) : bind(culture, {})), [settings, culture]);
}

const infosOfData = /* @__PURE__ */ new WeakMap<CultureData, CultureInfo>();
const bindings = /* @__PURE__ */ new WeakMap<Settings, BoundCulture>();

function infoOf({ source, data }: GivenCulture): CultureInfo {
  if (!data) return toCulture("culture", source);
  const info = infosOfData.get(data) ?? cultureOnData(data);
  infosOfData.set(data, info);
  return info;
}

/** All the components below one provider get the same object. */
function sharedBinding(culture: CultureInfo, settings: Settings): BoundCulture {
  const bound = bindings.get(settings) ?? bind(culture, settings);
  bindings.set(settings, bound);
  return bound;
}

function bind(given: CultureInfo, { timeZone, currency }: Settings): BoundCulture {
  const culture = currency === undefined ? given : cultureInCurrency(given, currency);
  const provider = { timeZone, GetFormat: (type: string) => culture.GetFormat(type) };
  return {
    culture,
    timeZone,
    currency,
    ...bindFormats(provider),
    parseNumber: (text, styles = NumberStyles.Any) => Double.TryParse(text, styles, culture),
    parseDate(text, specifier) {
      const moment = specifier
        ? parseDateExactly(text, specifier, provider, DateTimeStyles.None, UNSPECIFIED)
        : parseDate(text, provider, DateTimeStyles.None, UNSPECIFIED);
      return moment && new Date(instantOf(moment, timeZone));
    },
  };
}
