import "../../shared/whole-core";
import { fill } from "../../core/composite/fill";
import { argumentAt } from "../../core/composite/format";
import { isForbiddenName, NAMED, namesOf } from "../../core/composite/format-named";
import { type Item, type Template, templateOf } from "../../core/composite/template";
import { activeCulture, activeDescription, getCultures, registerCulture, setCulture } from "./cultures";
import type { SffjsCulture } from "./short-keys";

/** An index is an argument; a path is read in the first one, and gives nothing where it leads nowhere. */
function pick(values: unknown[], item: Item, template: Template): unknown {
  const step = (value: unknown, name: string) =>
    isForbiddenName(name) ? undefined : (value as Record<string, unknown> | undefined)?.[name];
  const value =
    item.argumentIndex >= 0 ? argumentAt(values, item, template) : namesOf(item.selector).reduce(step, values[0]);
  const own = (value as { __Format?(format?: string): string } | undefined)?.__Format;
  return typeof own === "function" ? own.call(value, item.formatText) : value;
}

/** The callable that the sffjs package exports. */
export interface Sffjs {
  /** Fills a template, whose items are indexes or paths into the first value. */
  (template: string, ...values: unknown[]): string;
  /** The current culture. */
  readonly LC: SffjsCulture;
  /** Sets the current culture. */
  setCulture: typeof setCulture;
  /** Registers a culture by sffjs's short keys. */
  registerCulture: typeof registerCulture;
  /** The invariant culture and the registered ones. */
  getCultures: typeof getCultures;
  /** Installs `String.format`. */
  unsafe: typeof unsafe;
}

/** Installs `String.format` and `String.__Format`, unless they exist. No prototype is changed. */
export function unsafe(): void {
  for (const name of ["format", "__Format"]) (String as unknown as Record<string, unknown>)[name] ??= sffjs;
}

function create(): Sffjs {
  const format = (template: string, ...values: unknown[]) =>
    fill(templateOf(template, NAMED), activeCulture(), values, pick);
  Object.defineProperty(format, "LC", { get: activeDescription, enumerable: true });
  return Object.assign(format, { setCulture, registerCulture, getCultures, unsafe }) as Sffjs;
}

/** `String.Format` with sffjs's object paths and `__Format`. */
const sffjs: Sffjs = /* @__PURE__ */ create();

export default sffjs;
export { getCultures, registerCulture, type SffjsCulture, setCulture };
