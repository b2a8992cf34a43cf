// The libraries that the checks run beside this one.
import { packagesIn } from "../harness/installs.mjs";

export const requirePeer = packagesIn(new URL(".", import.meta.url));
