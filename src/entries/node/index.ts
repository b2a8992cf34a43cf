import "../../shared/whole-core";

export { negotiateCulture } from "./negotiate";
export { type RequestCultureOptions, requestCulture } from "./request-culture";
export { withCulture } from "./with-culture";
