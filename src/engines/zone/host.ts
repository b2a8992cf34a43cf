// Which zone the host is in.
import { attempt } from "../../ground/intl/formatters";
import { hostZone, namedZone } from "../../ground/intl/time-zone";

/** Days of January and July 2009, on which every release of the IANA database since has agreed. */
const PAST_JANUARY = 1_232_000_000_000;
const PAST_JULY = 1_247_000_000_000;
/** In 1801, when each zone still had the mean time of its own place. */
const MEAN_TIME = -5_333_000_000_000;
const SECONDS_PER_DAY = 86_400;

const probe = /* @__PURE__ */ new Date(0);

let host: { fingerprint: number; name: string | undefined } | undefined;

/** The IANA name of the host's zone, if Intl can tell. */
export function hostZoneName(): string | undefined {
  // Asking Intl is slow. A host can change its zone, and that shows in its clock.
  const fingerprint = secondOfDayAt(MEAN_TIME) * SECONDS_PER_DAY + secondOfDayAt(PAST_JULY);
  if (host?.fingerprint !== fingerprint) host = { fingerprint, name: attempt(readHostZoneName) };
  return host.name;
}

/** Bun keeps a `Date`'s fields through a change of zone until its time changes, which it does here on each call. */
function secondOfDayAt(instant: number): number {
  probe.setTime(instant);
  return probe.getHours() * 3600 + probe.getMinutes() * 60 + probe.getSeconds();
}

/** With `TZ=GMT+2`, Intl gives a name that it refuses itself, or that has the opposite offset. */
function readHostZoneName(): string | undefined {
  const name = new Intl.DateTimeFormat().resolvedOptions().timeZone;
  const zone = namedZone(name);
  return [PAST_JANUARY, PAST_JULY].every((instant) => zone(instant) === hostZone(instant)) ? name : undefined;
}

/** Needed only after a change between two names for one zone's rules, such as from Europe/Oslo to Europe/Berlin. */
export function forgetHostZone(): void {
  host = undefined;
}
