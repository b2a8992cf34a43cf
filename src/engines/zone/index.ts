// What the entry points may use of this engine.
export {
  clockAt,
  clockWithOffsetAt,
  isHostDaylightTime,
  isReadingOf,
  readingOf,
  universalAt,
  universalOf,
} from "./conversion";
export { THIRTY_DAYS } from "./daylight";
export { forgetHostZone, hostZoneName } from "./host";
export { listedZoneNames, usableNameOf } from "./list";
export { nameInParts, type ZoneStyle, zoneNameAt } from "./name";
export { rulesOfZone } from "./rules";
export { PRESENT_NAMES } from "./tables/present-names";
