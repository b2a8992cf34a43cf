import { attempt, intlService } from "../../ground/intl/formatters";

/**
 * A fact that `Intl.Locale` knows of a name, such as `"WeekInfo"`.
 * The standard has methods for them; older engines have properties.
 */
export function localeFact<Fact>(name: string, fact: string): Fact | undefined {
  return attempt(() => {
    const Locale = intlService<Record<string, unknown>>("Locale");
    if (!Locale) return undefined;
    const locale = new Locale(name);
    const method = locale[`get${fact}`];
    const property = fact[0].toLowerCase() + fact.slice(1);
    return (typeof method === "function" ? method.call(locale) : locale[property]) as Fact | undefined;
  });
}

/** A name with its likely script and region. */
export function maximize(name: string): string | undefined {
  return attempt(() => {
    const Locale = intlService<{ maximize(): object }>("Locale");
    return Locale ? String(new Locale(name).maximize()) : undefined;
  });
}
