import { checkObject, type Values } from "../../cultures/members";
import { checkCultureData } from "../../cultures/register";
import { checkString } from "../../ground/checks";
import type { CultureData } from "../../ground/culture-data";
import { wrongArgument } from "../../ground/errors";
import { NET_FRAMEWORK } from "../../ground/runtime";
import { fromGlobalize, type GlobalizeCulture } from "./globalize";
import { fromKendo, type KendoCulture } from "./kendo";
import { fromMicrosoftAjax, type MicrosoftAjaxCulture } from "./microsoft-ajax";
import type { Sections } from "./sections";

/**
 * Converts a culture of Globalize 0.x, of Kendo UI for jQuery or of MicrosoftAjax to the data that `registerCulture`
 * takes. All three have Windows' cultures, so the data has the rules of .NET Framework.
 *
 * @example
 * registerCulture(toCultureData(Globalize.cultures["ru-RU"]));
 * @throws ArgumentException for any other object, and for a property or a layout that .NET would refuse.
 */
export function toCultureData(culture: GlobalizeCulture | KendoCulture | MicrosoftAjaxCulture): CultureData {
  const values = checkObject("the culture", culture);
  const convert = converterFor(values);
  const Name = checkString("name", values.name);
  const data = { Name, Runtime: NET_FRAMEWORK, ...convert(values, Name) };
  checkCultureData(data);
  // The copy shares no array with the other library, and has no property without a value.
  return JSON.parse(JSON.stringify(data));
}

function converterFor(culture: Values): (culture: Values, name: string) => Sections {
  const numbers = culture.numberFormat as Values | undefined;
  if (culture.calendars && numbers?.groupSizes) return fromGlobalize;
  if (culture.calendars && numbers?.groupSize) return fromKendo;
  if (culture.dateTimeFormat && numbers?.NumberGroupSizes) return fromMicrosoftAjax;
  throw wrongArgument("the culture", "one of Globalize 0.x, of Kendo UI for jQuery or of MicrosoftAjax", culture);
}
