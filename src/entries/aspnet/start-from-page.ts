// Takes over what `<culture-scripts />` wrote into the page.

import { type CultureData, CultureInfo, registerCulture } from "../../core/globalization";
import { attempt } from "../../ground/intl/formatters";
import { zoneOffsets } from "../../ground/intl/time-zone";
import { FIRST_USE_EVENTS } from "./rules";
import { hasValidation, useWithJQueryValidation, type ValidationOptions } from "./use-with-jquery-validation";

/** A language code for private use. */
const NAME_OF_CHANGED_INVARIANT = "qaa";

export function startFromPage(): void {
  const element = globalThis.document?.querySelector<HTMLElement>("script[data-dotnet-culture]");
  if (!element) return;
  const { durationSeparator, timeZone, strictGroups } = element.dataset;
  const data: CultureData = JSON.parse(element.textContent ?? "");
  const culture = durationSeparator ? withChangedSeparator(data, durationSeparator) : register(data);
  CultureInfo.CurrentCulture = culture;

  const isKnownZone = attempt(() => zoneOffsets(timeZone)) !== undefined;
  connectOnceLoaded({ culture, timeZone: isKnownZone ? timeZone : undefined, strictGroups: strictGroups !== "false" });
}

/** Gives the name of the culture. The invariant one cannot change here, but a server may have changed its copy of it. */
function register(data: CultureData): string {
  try {
    registerCulture(data);
    return data.Name;
  } catch (error) {
    if (data.Name !== "") throw error;
    return register({ ...data, Name: NAME_OF_CHANGED_INVARIANT });
  }
}

/** A `TimeSpan` keeps its culture's decimal separator when that of numbers is changed, so we change it as the server did. */
function withChangedSeparator(data: CultureData, original: string): CultureInfo {
  const name = register({ ...data, NumberFormat: { ...data.NumberFormat, NumberDecimalSeparator: original } });
  const culture = new CultureInfo(name);
  culture.NumberFormat.NumberDecimalSeparator = data.NumberFormat?.NumberDecimalSeparator ?? original;
  return culture;
}

/** A view may load jQuery Validation after this script, or bring it along with a form that is fetched later. */
function connectOnceLoaded(options: ValidationOptions): void {
  let connected: unknown;
  function connect(): void {
    const { jQuery } = globalThis as { jQuery?: unknown };
    if (!hasValidation(jQuery) || !jQuery.validator.unobtrusive || jQuery.validator === connected) return;
    connected = jQuery.validator;
    useWithJQueryValidation(jQuery, options);
  }
  connect();
  for (const type of ["DOMContentLoaded", ...FIRST_USE_EVENTS]) window.addEventListener(type, connect, true);
}
