// The zones that the runtime knows, under the same names on every engine.
import { attempt } from "../../ground/intl/formatters";
import { timeZoneIdentifiers } from "../../ground/intl/services";
import { namedZone } from "../../ground/intl/time-zone";
import { PRESENT_NAMES } from "./tables/present-names";

/** IANA's present name for what CLDR calls a zone, unless it is newer than the runtime. */
export function usableNameOf(cldrName: string): string {
  const name = PRESENT_NAMES[cldrName];
  return name !== undefined && attempt(() => namedZone(name)) ? name : cldrName;
}

/** The zones of places, in alphabetical order. Only some engines also list UTC and bare offsets such as "Etc/GMT+5". */
export function listedZoneNames(): string[] {
  const places = timeZoneIdentifiers().filter((name) => /^(?!Etc\/)\w+\//.test(name));
  return places
    .map(usableNameOf)
    .sort()
    .filter((name, index, names) => name !== names[index - 1]);
}
