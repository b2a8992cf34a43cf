import "../../shared/whole-core";

export { parseResx } from "../../shared/resx/parse-resx";
export { type Messages, ResourceManager, type ResourceSet, type ResourceSource } from "./resource-manager";
