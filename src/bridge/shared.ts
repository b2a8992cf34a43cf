import { fallbackOf } from "../culture/name";
import { attempt, intlService } from "../intl/formatters";
import { BRIDGE, remember } from "../support/cache";
import { FormatException, InvalidOperationException, quote } from "../support/errors";

const formatters = /* @__PURE__ */ new Map<string, unknown>();

export function inexpressible(format: string, reason: string): FormatException {
  return new FormatException(`Intl options cannot express the format ${quote(format)}: ${reason}.`);
}

/** The nearest name that Intl has. The invariant culture, and a language that Intl lacks, get English. */
export function intlLocale(service: string, culture: string): string {
  const Service = intlService(service);
  if (!Service) throw new InvalidOperationException(`This runtime has no Intl.${service}.`);
  let name = culture;
  while (name && !attempt(() => Service.supportedLocalesOf(name)[0])) name = fallbackOf(name);
  return name || "en";
}

/** These are kept apart from the formatters that read culture data, so that those never push one out. */
export function intlFormatter<Formatter>(service: string, culture: string, options: object): Formatter {
  const key = service + culture + JSON.stringify(options);
  const create = (locale: string) =>
    new (intlService(service) as new (locale: string, options: object) => unknown)(locale, options);
  return (formatters.get(key) || remember(BRIDGE, formatters, key, create(intlLocale(service, culture)))) as Formatter;
}
