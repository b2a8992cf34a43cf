// `dotnet-culture/system`: the parts of .NET's System namespace that a port meets beside formatting.
import "../../shared/whole-core";

export { StringComparison } from "../../core/text/string-comparison";
export { bool } from "./bool";
export { Convert } from "./convert";
export { Enum } from "./enum";
export type { EnumOptions, EnumType } from "./enum-shape";
export { Guid } from "./guid";
export { type JsonReviver, type JsonType, jsonReviver } from "./json/reviver";
export { formatMicrosoftDate, parseMicrosoftDate } from "./microsoft-date";
export { string } from "./string";
export { TimeZoneInfo } from "./time-zone-info";
export { XmlConvert } from "./xml-convert";
export { TimeZoneNotFoundException } from "./zone-ids";
