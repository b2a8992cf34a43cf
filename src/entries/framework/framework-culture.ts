import { CultureInfo } from "../../core/globalization/culture-info";
import { DateTimeFormatInfo } from "../../core/globalization/date-time-format-info";
import { NumberFormatInfo } from "../../core/globalization/number-format-info";
import { cultureOption, timeZoneOf } from "../../cultures/provider";
import { checkRuntime } from "../../cultures/validate";
import { GREGORIAN } from "../../engines/calendar";
import type { CultureOptions, Provider } from "../../ground/culture-data";
import { wrongArgument } from "../../ground/errors";
import { isOfType } from "../../ground/library-object";
import { FRAMEWORK_YEAR_LIMIT, followsFramework, NET_FRAMEWORK } from "../../ground/runtime";

/**
 * A writable copy of a culture that writes and reads as .NET Framework does. It keeps the culture's data and the changes
 * made to it. `""` is the invariant culture, and nothing is the current one.
 *
 * @example
 * formatNumber(1.005, "F2", frameworkCulture("")); // "1.01"
 */
export function frameworkCulture(provider?: Provider | null): CultureInfo {
  const culture = cultureBehind(provider).Clone();
  const { NumberFormat, DateTimeFormat } = culture;
  if (!followsFramework(DateTimeFormat._dates())) {
    const { Calendar } = DateTimeFormat;
    const hasUsualYearLimit = Calendar._system === GREGORIAN && !Calendar._hasChosenYearLimit;
    if (hasUsualYearLimit) Calendar.TwoDigitYearMax = FRAMEWORK_YEAR_LIMIT;
  }
  NumberFormat._change("Runtime", NET_FRAMEWORK, checkRuntime);
  DateTimeFormat._change("Runtime", NET_FRAMEWORK, checkRuntime);
  return culture;
}

function cultureBehind(provider: Provider | null | undefined): CultureInfo {
  if (provider == null) return CultureInfo.CurrentCulture;
  if (typeof provider === "string") return new CultureInfo(provider);
  if (isOfType<CultureInfo>(provider, "CultureInfo")) return provider;
  if (timeZoneOf(provider) !== undefined) {
    throw wrongArgument("the provider", "a culture without a timeZone, which a CultureInfo cannot hold", provider);
  }
  // These refuse whatever is no provider, such as options that name themselves.
  const numbers = NumberFormatInfo.GetInstance(provider);
  const dates = DateTimeFormatInfo.GetInstance(provider);
  if (!("GetFormat" in provider)) return cultureBehind(cultureOption(provider as CultureOptions));
  const culture = new CultureInfo((provider === dates ? dates : numbers)._cultureName);
  if (provider !== dates) culture.NumberFormat = numbers;
  if (provider !== numbers) culture.DateTimeFormat = dates;
  return culture;
}
