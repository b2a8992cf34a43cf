import { type CultureInfo, toCulture } from "../../core/globalization/culture-info";
import { wrongArgument } from "../../ground/errors";
import { readAcceptLanguage } from "./accept-language";
import { followEvents } from "./follow-events";
import { byLanguage, byName, byNearness, type Matcher } from "./matching";
import { checkSupported, matchListed, matchNear, type Supported } from "./negotiate";
import { fromCookie, fromQuery, type RequestedNames } from "./requested-names";
import { runWith } from "./with-culture";

/** Options of `requestCulture`. */
export interface RequestCultureOptions {
  /** The cultures that the application has. */
  supported: Supported;
  /** For a request that fits none of them. The first supported culture unless given. */
  fallback?: CultureInfo | string;
}

/** What the middleware needs of a request, and what it adds. */
interface Request {
  url?: string;
  headers: Record<string, string | string[] | undefined>;
  culture?: CultureInfo;
}

interface Choice {
  formatCulture: CultureInfo;
  uiCulture: CultureInfo;
}

const inItsLanguage: Matcher = (tag, cultures) => byName(tag, cultures) ?? byLanguage(tag, cultures);

/** A header that was sent several times may come as an array. */
function headerOf({ headers }: Request, name: string, separator: string): string {
  return [headers[name] ?? []].flat().join(separator);
}

function choose(request: Request, cultures: CultureInfo[], fallback: CultureInfo): Choice {
  const inQuery = fromQuery(String(request.url ?? ""));
  const inCookie = fromCookie(headerOf(request, "cookie", ";"));
  const preferences = readAcceptLanguage(headerOf(request, "accept-language", ","));

  function fromNames(names: RequestedNames | undefined, matcher: Matcher): Choice | undefined {
    if (!names) return undefined;
    const [culture, uiCulture] = [matcher(names.culture, cultures), matcher(names.uiCulture, cultures)];
    if (!culture && !uiCulture) return undefined;
    return { formatCulture: culture ?? fallback, uiCulture: uiCulture ?? fallback };
  }
  const fromQueryOrCookie = (matcher: Matcher) => fromNames(inQuery, matcher) ?? fromNames(inCookie, matcher);
  const forBoth = (culture: CultureInfo | undefined) => culture && { formatCulture: culture, uiCulture: culture };

  return (
    fromQueryOrCookie(inItsLanguage) ??
    forBoth(matchListed(preferences, cultures)) ??
    fromQueryOrCookie(byNearness) ??
    forBoth(matchNear(preferences, cultures)) ?? { formatCulture: fallback, uiCulture: fallback }
  );
}

/**
 * Connect or Express middleware that runs the rest of a request in its culture, and sets `request.culture`.
 * As ASP.NET Core does, it tries `?culture=` and `?ui-culture=`, then the culture cookie, then Accept-Language.
 * @example app.use(requestCulture({ supported: ["en-US", "de-DE"] }))
 */
export function requestCulture(
  options: RequestCultureOptions,
): (request: Request, response: unknown, next: () => void) => void {
  const cultures = checkSupported(options?.supported);
  const fallback = toCulture("fallback", options.fallback ?? cultures[0]);
  return (request, response, next) => {
    if (!request?.headers) throw wrongArgument("the request", "an object with headers", request);
    const choice = choose(request, cultures, fallback);
    request.culture = choice.formatCulture;
    followEvents(request, choice);
    followEvents(response, choice);
    runWith(choice, next);
  };
}
