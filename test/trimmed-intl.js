// Chromium's Intl, as far as these tests need it: few languages, and some that are claimed but have lost their data.
import { vi } from "vitest";

const WHOLE = /^(en|de|ar|fa|ja)(-|$)/;
const HOLLOW = /^(az|kk|uz)(-(?!Cyrl|Arab)|$)/;
/** Claimed without their language. */
const FRAGMENTS = /^(yo-BJ|sq-MK)(-|$)/;

function trimmed(Service, rootOptions = (options) => options) {
  const isClaimed = (name) => WHOLE.test(name) || HOLLOW.test(name) || FRAGMENTS.test(name);
  function Trimmed(locales = "en", options = {}) {
    const locale = [locales].flat().find(isClaimed) ?? "en";
    if (WHOLE.test(locale)) return new Service(locale, options);
    const root = new Service("en-SE", rootOptions(options));
    const english = new Service("en", rootOptions(options));
    return {
      format: english.format,
      formatToParts: (value) => (Service === Intl.NumberFormat ? english : root).formatToParts(value),
      resolvedOptions: () => ({ ...root.resolvedOptions(), locale }),
    };
  }
  Trimmed.supportedLocalesOf = (names) => Service.supportedLocalesOf(names).filter(isClaimed);
  return Trimmed;
}

export function stubTrimmedIntl() {
  const withShortDays = (options) => (options.weekday ? { ...options, weekday: "short" } : options);
  const services = {
    NumberFormat: { value: trimmed(Intl.NumberFormat) },
    DateTimeFormat: { value: trimmed(Intl.DateTimeFormat, withShortDays) },
  };
  vi.stubGlobal("Intl", Object.create(Intl, services));
}
