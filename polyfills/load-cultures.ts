import { listedNames } from "../src/cultures/culture-facts";
import { forgetCultures } from "../src/cultures/registry";
import { checkString } from "../src/ground/checks";
import { fallbackOf } from "../src/ground/culture-name";
import { CultureNotFoundException, InvalidOperationException, wrongArgument } from "../src/ground/errors";
import { shared } from "../src/ground/state";
import { checkNames, isCultureMissing } from "./detect";
import { isShortName } from "./locales";

type Callback = (error: Error | null) => void;

/** The callbacks that wait for each script on its way. */
const waiting: Record<string, Callback[] | undefined> = {};

/** The name itself if there is a script for it, else its nearest parent that has one. */
function pinnedName(name: string): string {
  const hasScript = name === "" || isShortName(name) || listedNames().indexOf(name) >= 0;
  return hasScript ? name : pinnedName(fallbackOf(name));
}

function addScript(url: string, name: string, callback: Callback): void {
  const others = waiting[url];
  if (others) {
    others.push(callback);
    return;
  }
  const callbacks = [callback];
  const script = document.createElement("script");
  const finish = () => {
    waiting[url] = undefined;
    const error = shared().registered.get(name)
      ? null
      : new InvalidOperationException(`Could not load the culture ${name} from ${url}.`);
    for (const waiter of callbacks) waiter(error);
  };
  script.onload = finish;
  script.onerror = finish;
  script.src = url;
  document.head.appendChild(script);
  waiting[url] = callbacks;
}

/**
 * Gives each culture .NET's own data, whatever this engine's Intl has, by a script tag for each that is not registered
 * yet. `baseUrl` is the folder of the culture scripts. The callback runs once, with the first error or `null`.
 */
export function pinCultures(names: string | readonly string[], baseUrl: string, callback?: Callback): void {
  const spelled = checkNames(names);
  const finish = checkCallback(callback);
  addScripts(spelled, baseUrl, (error) => {
    spelled.forEach(registerAsItsParent);
    finish(error);
  });
}

/** A name with no script of its own, such as en-JP, may still be in Intl, which would win over its pinned parent. */
function registerAsItsParent(name: string): void {
  const { registered } = shared();
  const sections = registered.get(pinnedName(name));
  if (!sections || registered.get(name)) return;
  registered.set(name, sections);
  forgetCultures();
}

function checkCallback(callback: Callback = () => {}): Callback {
  if (typeof callback !== "function") throw wrongArgument("the callback", "a function", callback);
  return callback;
}

/** As `pinCultures`, but only for the cultures that this engine's Intl lacks. The others keep the engine's data. */
export function loadCultures(names: string | readonly string[], baseUrl: string, callback?: Callback): void {
  addScripts(checkNames(names).filter(isCultureMissing), baseUrl, checkCallback(callback));
}

function addScripts(names: string[], baseUrl: string, callback: Callback): void {
  const folder = checkString("baseUrl", baseUrl).replace(/([^/])$/, "$1/");
  const { registered } = shared();
  const lacking = names.filter((name) => !registered.get(name) && !registered.get(pinnedName(name)));
  // One more than the scripts, so that the callback also runs when there is none.
  let left = lacking.length + 1;
  let failure: Error | null = null;
  const done: Callback = (error) => {
    failure ||= error;
    left--;
    if (left === 0) callback(failure);
  };
  for (const name of lacking) {
    const pinned = pinnedName(name);
    if (pinned) addScript(`${folder + pinned}.js`, pinned, done);
    else done(new CultureNotFoundException(`There is no pinned culture for ${name}.`));
  }
  done(null);
}
