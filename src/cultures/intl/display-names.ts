import { attempt, cachedIntl } from "../../ground/intl/formatters";

/** The name of a language, region, currency or calendar in a locale, if Intl can give it. */
export function displayName(locale: string, type: string, code: string): string | undefined {
  const options = { type, languageDisplay: "standard" };
  return attempt(() => cachedIntl<{ of(code: string): string }>("DisplayNames", locale, options).of(code));
}
