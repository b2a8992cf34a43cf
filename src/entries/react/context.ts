import { type Context, createContext } from "react";
import type { CultureData, Provider } from "../../ground/culture-data";
import { shared } from "../../ground/state";
import type { BoundFormat } from "./bound-format";

/** A culture as a provider was given it. */
export interface GivenCulture {
  /** Where the format functions find its data. */
  source: Provider;
  /** The data itself, if that is what was given. */
  data?: CultureData;
}

/** What a provider hands down. Outside any, it is empty. */
export interface Settings {
  /** What this provider or one around it was given. */
  given?: GivenCulture;
  /** That, or else the culture that was current when the provider was rendered. */
  culture?: GivenCulture;
  timeZone?: string;
  currency?: string;
  formats?: BoundFormat;
}

/** Both builds of the library share a context. Each copy of React has its own, as one cannot read another's. */
export function context(): Context<Settings> {
  const state = shared() as { reactContexts?: WeakMap<typeof createContext, Context<Settings>> };
  state.reactContexts ??= new WeakMap();
  const known = state.reactContexts.get(createContext) ?? createContext<Settings>({});
  state.reactContexts.set(createContext, known);
  return known;
}
