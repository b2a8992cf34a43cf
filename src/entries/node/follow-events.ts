// A listener runs in the culture of whoever emits its event, and the events of a request come from its socket.
import type { CurrentCultures } from "../../ground/state";
import { runWith } from "./with-culture";

interface Emitter {
  emit(...details: unknown[]): unknown;
}

/** The latest choice counts, since an application may use the middleware again for some routes. */
const culturesOf = /* @__PURE__ */ new WeakMap<Emitter, CurrentCultures>();

function isEmitter(value: unknown): value is Emitter {
  return typeof (value as Partial<Emitter> | undefined)?.emit === "function";
}

/** Makes the listeners of a request or of a response run in these cultures. */
export function followEvents(source: unknown, cultures: CurrentCultures): void {
  if (!isEmitter(source)) return;
  if (!culturesOf.has(source)) {
    const emit = source.emit.bind(source);
    source.emit = (...details) => runWith(culturesOf.get(source) ?? cultures, () => emit(...details));
  }
  culturesOf.set(source, cultures);
}
