import "../../shared/whole-core";

export type { BoundFormat } from "./bound-format";
export { CultureProvider, type CultureProviderProps } from "./provider";
export { type BoundCulture, useCulture } from "./use-culture";
export { useFormat } from "./use-format";
