// The small hook: the core's format functions alone, with neither the parsers nor `CultureInfo`.
import { useContext, useMemo } from "react";
import { currentCulture } from "../../cultures/provider";
import { type BoundFormat, bindFormats } from "./bound-format";
import { context } from "./context";

/**
 * The format functions, bound to the nearest provider's culture, zone and currency; outside any, to the current culture.
 * @example const { format } = useFormat();
 */
export function useFormat(): BoundFormat {
  const { formats } = useContext(context());
  const culture = formats ? undefined : currentCulture();
  return useMemo(() => formats ?? bindFormats({ culture }), [formats, culture]);
}
