// Takes over what `<culture-scripts />` wrote into the page.

import { type CultureData, CultureInfo, registerCulture } from "../../core/globalization";
import { attempt } from "../../ground/intl/formatters";
import { zoneOffsets } from "../../ground/intl/time-zone";
import { FIRST_USE_EVENTS } from "./rules";
import { hasValidation, useWithJQueryValidation, type ValidationOptions } from "./use-with-jquery-validation";

/** The invariant culture cannot be registered, but a server may have changed its copy of it. */
const NAME_OF_NAMELESS = "und";

export function startFromPage(): void {
  const element = globalThis.document?.querySelector<HTMLElement>("script[data-dotnet-culture]");
  if (!element) return;
  const data: CultureData = JSON.parse(element.textContent ?? "");
  const culture = data.Name || NAME_OF_NAMELESS;
  registerCulture({ ...data, Name: culture });
  CultureInfo.CurrentCulture = culture;

  const { timeZone, strictGroups } = element.dataset;
  const isKnownZone = attempt(() => zoneOffsets(timeZone)) !== undefined;
  connectOnceLoaded({ culture, timeZone: isKnownZone ? timeZone : undefined, strictGroups: strictGroups !== "false" });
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
