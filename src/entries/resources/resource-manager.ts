import { format } from "../../core/composite/format";
import type { CultureInfo } from "../../core/globalization/culture-info";
import { currentCultures } from "../../cultures/provider";
import { PLANS, remember } from "../../ground/cache";
import { checkString } from "../../ground/checks";
import { checkName, parentOf } from "../../ground/culture-name";
import { ArgumentException, InvalidOperationException, quote, tagOf, wrongArgument } from "../../ground/errors";
import { hostLocale } from "../../ground/intl/formatters";
import { isOfType, LibraryObject } from "../../ground/library-object";

/** One culture's strings, by key. */
export type ResourceSet = Readonly<Record<string, string>>;

/** A set, or a function that loads one: `() => import("./de.js")`. A module gives its default export. */
export type ResourceSource =
  ResourceSet | (() => ResourceSet | PromiseLike<ResourceSet | Readonly<Record<"default", ResourceSet>>>);

/** For each key, the arguments of its template. `dotnet-culture resx` writes this type. */
export type Messages = Record<string, readonly unknown[]>;

type Culture = CultureInfo | string | null;

/** One culture's strings. The state is in closures, where freezing or observing the manager cannot reach it. */
interface Slot {
  strings(): Map<string, string> | undefined;
  load(): Promise<unknown> | undefined;
}

/**
 * Finds a translation as .NET's `ResourceManager` does: key by key, from a culture along its parents to the neutral set.
 * @example
 * const strings = new ResourceManager({ "": { Hello: "Hello {0}" }, de: () => import("./de.js") });
 * await strings.load("de-AT");
 * strings.GetString("Hello", "de-AT");
 */
export class ResourceManager<Keys extends Messages = Messages> extends LibraryObject {
  /** The names of the cultures that have a set. The neutral one is `""`. */
  readonly cultures: readonly string[];

  /** @internal */
  readonly _slotOf: (culture: string) => Slot | undefined;

  /** @param sources By culture name, with the neutral set under `""`. */
  constructor(sources: Readonly<Record<string, ResourceSource>>) {
    super();
    const slots = new Map<string, Slot>();
    for (const [key, source] of entriesOf("the resources", sources)) {
      const culture = checkName(key);
      if (slots.has(culture)) throw new ArgumentException(`The resources have two sets for ${quote(culture)}.`);
      slots.set(culture, createSlot(culture, source));
    }
    this.cultures = [...slots.keys()];
    this._slotOf = (culture) => slots.get(culture);
  }

  /**
   * Loads the sets that a culture and its parents need; `CurrentUICulture` by default. Each is loaded once, calls may
   * overlap, and one that failed can be repeated.
   */
  async load(culture?: Culture): Promise<void> {
    await Promise.all(chainOf(culture).map((name) => this._slotOf(name)?.load()));
  }

  /**
   * The text of a key in a culture, `CurrentUICulture` by default, or `null` if no set on its chain has the key.
   * @throws InvalidOperationException if it comes to a set that is not loaded yet.
   */
  GetString(name: keyof Keys & string, culture?: Culture): string | null {
    checkString("the key", name);
    for (const link of chainOf(culture)) {
      const slot = this._slotOf(link);
      const text = slot && loadedStrings(slot, link).get(name);
      if (text !== undefined) return text;
    }
    return null;
  }

  /**
   * Fills the template of a key. As in .NET, the text is `CurrentUICulture`'s, and the values are in `CurrentCulture`.
   * @throws ArgumentException for a key that no set has.
   */
  format<Key extends keyof Keys & string>(name: Key, ...values: Keys[Key]): string {
    const template = this.GetString(name);
    if (template === null) throw wrongArgument("the key", "one that the resources have", name);
    return format(template, ...values);
  }

  /** @internal */
  get _typeName(): "ResourceManager" {
    return "ResourceManager";
  }

  /** @internal */
  _describe(): string {
    return this.cultures.map(quote).join(", ");
  }
}

/** By a culture's name as it was given. */
const chains = /* @__PURE__ */ new Map<string, string[]>();

/** The names of a culture and of its parents, down to the invariant one. */
function chainOf(culture: Culture | undefined): string[] {
  const chosen = culture ?? currentCultures().uiCulture ?? hostLocale();
  const name = typeof chosen === "string" ? chosen : nameOf(chosen);
  return chains.get(name) ?? remember(PLANS, chains, name, withParents(checkName(name)));
}

function nameOf(culture: unknown): string {
  return isOfType<CultureInfo>(culture, "CultureInfo") ? culture.Name : checkName(culture);
}

function withParents(name: string): string[] {
  return name === "" ? [name] : [name, ...withParents(parentOf(name))];
}

function loadedStrings(slot: Slot, culture: string): Map<string, string> {
  const strings = slot.strings();
  if (strings) return strings;
  throw new InvalidOperationException(
    `The strings of ${quote(culture)} are not loaded yet: await load(culture) first.`,
  );
}

function createSlot(culture: string, source: unknown): Slot {
  let strings = typeof source === "function" ? undefined : copyOf(culture, source);
  let loading: Promise<unknown> | undefined;
  async function fetchStrings(): Promise<void> {
    const loaded = await (source as () => Promise<{ default?: unknown } | undefined>)();
    strings = copyOf(culture, typeof loaded?.default === "object" ? loaded.default : loaded);
  }
  return {
    strings: () => strings,
    load() {
      if (strings) return undefined;
      loading ??= fetchStrings().finally(() => {
        loading = undefined;
      });
      return loading;
    },
  };
}

function copyOf(culture: string, set: unknown): Map<string, string> {
  const entries = entriesOf(`the set of ${quote(culture)}`, set);
  return new Map(entries.map(([key, text]) => [key, checkString(`${quote(key)} in ${quote(culture)}`, text)]));
}

/** A promise, a `Map` or an array would pass for an object with no strings. */
function entriesOf(name: string, object: unknown): [string, unknown][] {
  if (!["Object", "Module"].includes(tagOf(object))) throw wrongArgument(name, "a plain object", object);
  return Object.entries(object as object);
}
