import { numberDataOf } from "../../cultures/number-data";
import { cultureOption, timeZoneOf } from "../../cultures/provider";
import { checkOptions } from "../../ground/choice";
import type { CultureOptions } from "../../ground/culture-data";
import { wrongArgument } from "../../ground/errors";
import { zoneOffsets } from "../../ground/intl/time-zone";
import type { JQuery } from "./jquery";
import { replaceMethods, type ServerSettings } from "./methods";
import { supplyRules, watchForNewForms } from "./rules";

/** The culture in which the server binds a form, and the zone that it gives a `DateTimeOffset` with no offset. */
export interface ValidationOptions extends CultureOptions {
  /** With `false`, the page accepts a group separator anywhere, as the binder does: de-DE "1.5" is then 15. */
  strictGroups?: boolean | null;
}

/** Where the plugin keeps the settings of its replaced methods. Every copy of this module finds them there. */
const SETTINGS = /* @__PURE__ */ Symbol.for("dotnet-culture.validation");

/**
 * Makes jQuery Validation accept the numbers and dates that MVC binds, and refuse the others with the server's
 * messages. Call it once the plugin and its unobtrusive adapter are loaded. Calling it again replaces the options.
 *
 * @example useWithJQueryValidation(jQuery, { culture: "de-DE" });
 */
export function useWithJQueryValidation(jQuery: object, options?: ValidationOptions | null): void {
  const settings = checkSettings(options);
  if (!hasValidation(jQuery)) throw wrongArgument("jQuery", "jQuery with jQuery Validation loaded", jQuery);
  const plugin: JQuery["validator"] & { [SETTINGS]?: ServerSettings } = jQuery.validator;
  if (plugin[SETTINGS]) {
    Object.assign(plugin[SETTINGS], settings);
    return;
  }
  plugin[SETTINGS] = settings;
  replaceMethods(plugin, settings);
  supplyRules(jQuery);
  watchForNewForms(jQuery);
}

export function hasValidation(jQuery: unknown): jQuery is JQuery {
  return typeof (jQuery as Partial<JQuery> | null | undefined)?.validator?.staticRules === "function";
}

function checkSettings(options: ValidationOptions | null | undefined): ServerSettings {
  const given = checkOptions(options ?? undefined);
  const settings = {
    culture: cultureOption(given),
    timeZone: timeZoneOf(given),
    strictGroups: given.strictGroups ?? true,
  };
  if (typeof settings.strictGroups !== "boolean") {
    throw wrongArgument("strictGroups", "true or false", settings.strictGroups);
  }
  // A wrong culture or zone fails here, and not when somebody types.
  numberDataOf(settings.culture);
  zoneOffsets(settings.timeZone);
  return settings;
}
