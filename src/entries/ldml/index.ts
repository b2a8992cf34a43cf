import "../../shared/whole-core";

export { convertDatePattern, type DateLibrary } from "./convert";
export { formatLdml, type LdmlValue, ldmlFormatter, ldmlParser, parseLdml } from "./formats";
export type { LdmlFormat, LdmlOptions } from "./options";
