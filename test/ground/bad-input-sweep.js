// Calls whatever a module exports with generated arguments, and collects the errors that are not the library's own.
//
// Arguments that fail the first check would never reach the second. So it first looks for arguments that work, and
// then changes one at a time. A call that ends in a new way is kept, and changed in its turn.
import { inspect } from "node:util";
import {
  CultureInfo,
  cultureData,
  DateOnly,
  DateTime,
  DateTimeOffset,
  Decimal,
  GregorianCalendar,
  StringComparer,
  TimeOnly,
  TimeSpan,
} from "dotnet-culture";
import { Money } from "dotnet-culture/money";
import { TimeZoneInfo } from "dotnet-culture/system";
import { Temporal } from "temporal-polyfill";
import { createRandom } from "../../compat-tests/harness/random.mjs";
import { acceptedArguments } from "./bad-input-starts.js";

const MOST_ARGUMENTS = 8;
const MOST_ROUNDS = 8;
/** What JavaScript makes of a wrong argument that was taken for a text. */
const LEAKED_VALUE = /undefined|\[object /;
const SUCCESS = "success";

/** What some parameter takes. They are made anew for each member, which may change them. */
export function plausibleValues() {
  const numbers = [0, 1, 2, 5, 12, 1445, 2024, 5784, 1.5, 5n];
  const texts = ["1", "1.5", "x", "true", "2024-03-05", "14:30", "PT1H", "/Date(0)/", "<root/>", "0f".repeat(16)];
  const formats = ["N2", "G", "d", "c", "#,##0.00", "yyyy-MM-dd", "HH:mm", "{0}", "{name}"];
  const names = ["en-US", "de", "USD", "DE", "Europe/Berlin", "day", "meter", "Utc", "Ordinal", "up", "moment"];
  const records = [{}, { name: "qq" }, { code: "QQQ", minorUnits: 2 }, { "": { x: "y" } }, { A: 1 }, { headers: {} }];
  const dates = [new Date(2024, 2, 5), new DateTime(2024, 3, 5), new DateOnly(2024, 3, 5), new TimeOnly(14, 30)];
  const values = [DateTimeOffset.UnixEpoch, TimeSpan.FromHours(1), Decimal("1.5"), Money.of(5, "USD")];
  const services = [
    new GregorianCalendar(),
    new CultureInfo("de-DE"),
    StringComparer.Create("de", false),
    TimeZoneInfo.FindSystemTimeZoneById("Europe/Berlin"),
  ];
  const others = [true, undefined, ["en-US"], [1, 2], () => "x", Temporal.Instant.fromEpochMilliseconds(0)];
  const jQuery = { validator: { methods: {}, prototype: {}, staticRules() {} } };
  const { NumberFormat: numberFormat, DateTimeFormat: dateTimeFormat } = cultureData("en-US");
  const forms = [Decimal, { due: DateOnly }, jQuery, { name: "en-US", numberFormat, dateTimeFormat }];
  return [numbers, texts, formats, names, records, dates, values, services, others, forms].flat();
}

function wrongValues() {
  const primitives = [undefined, null, NaN, Infinity, -1, -0, 0.5, 1e21, -(2n ** 70n), false, Symbol("wrong")];
  const texts = ["", " ", "?", "__proto__", "constructor", "\ud800", Object("text")];
  const arrays = [[], [null], [[]], [Symbol("wrong")], [Object.create(null)], new Array(2), new Uint8Array(2)];
  const records = [{}, Object.create(null), { length: 1 }, { GetFormat: 1 }, { GetFormat: () => 1 }, { toString: 1 }];
  const others = [() => {}, new Date(NaN), /x/, new Map(), Object(1), Temporal.PlainYearMonth.from("2024-03")];
  // A copy of one of our objects has its fields, and none of its methods.
  const originals = [new DateTime(2024, 3, 5), TimeSpan.Zero, Decimal(1), Money.of(1, "USD"), new CultureInfo("fr")];
  const copies = originals.map((value) => ({ ...value }));
  return [primitives, texts, arrays, records, others, copies].flat();
}

const isClass = (value) => /^class\b/.test(Function.prototype.toString.call(value));
const isPublic = (name) => !name.startsWith("_") && !["constructor", "prototype", "length", "name"].includes(name);

/** The public properties of an object, its inherited ones included. */
function* propertiesOf(object) {
  const builtIn = [null, Object.prototype, Function.prototype, Array.prototype];
  const seen = new Set();
  for (let owner = object; !builtIn.includes(owner); owner = Object.getPrototypeOf(owner)) {
    for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (isPublic(name) && !seen.has(name)) yield [name, descriptor];
      seen.add(name);
    }
  }
}

/** How a call ended, without the values that its message quotes. */
function endingOf(error, length) {
  return error ? `${error.name}${error.message}`.replace(/but got.*|"[^"]*"|\d+/g, "") : `${SUCCESS} with ${length}`;
}

/** The arguments with a value in each place in turn, and in all of them. */
function placesFor(value, values) {
  return [...values.map((_, index) => values.with(index, value)), values.map(() => value)];
}

/** Arguments that a call accepts, or the last that got farther. Each new ending is a check that was passed. */
function findAccepted(attempt, arity, plausible) {
  let values = Array.from({ length: Math.max(arity, 1) }, () => undefined);
  const endings = new Set([attempt(values)]);
  const untried = [...endings][0].startsWith(SUCCESS) ? [] : [values];
  for (let round = 0; round < MOST_ROUNDS && untried.length > 0; round++) {
    values = untried.pop();
    for (const changed of plausible.flatMap((value) => placesFor(value, values))) {
      const ending = attempt(changed);
      if (ending.startsWith(SUCCESS)) return changed;
      if (!endings.has(ending)) untried.push(changed);
      endings.add(ending);
    }
  }
  return values;
}

/** Changes or adds one argument, or one option of it. A spy in the place of options learns what they are called. */
function createChanger(random, plausible) {
  const pools = [plausible, wrongValues()];
  const optionNames = [];
  const spy = new Proxy(
    {},
    {
      get(target, name) {
        if (typeof name === "string" && isPublic(name) && !(name in target)) optionNames.push(name);
        return target[name];
      },
    },
  );

  function nextValue(previous) {
    const value = random.pick(random.pick(pools));
    if (optionNames.length === 0 || random.chance(0.6)) return value;
    const isOptions = Object(previous) === previous && Object.getPrototypeOf(previous) === Object.prototype;
    return { ...(isOptions ? previous : {}), [random.pick(optionNames)]: value };
  }

  return (given) => {
    const values = [...given];
    const index = random.integer(0, Math.min(values.length, MOST_ARGUMENTS - 1));
    values[index] = random.chance(0.1) ? spy : nextValue(values[index]);
    return { values, isWorthKeeping: values[index] !== spy };
  };
}

/** A class or a method is swept once, through whichever entry point shows it first. */
const visited = new Set();

export class Sweep {
  /** The first call that showed each fault. */
  faults = new Map();
  /** The members for which it found arguments that work, and the others. */
  reached = [];
  unreached = [];
  #waiting = [];
  #pending = [];

  constructor(name, { seed, callsPerArgument, ownErrors }) {
    this.name = name;
    this.random = createRandom(seed);
    this.callsPerArgument = callsPerArgument;
    this.ownErrors = ownErrors;
  }

  /** Sweeps an export, its members, and the objects and functions that any of them give. */
  async run(name, value) {
    this.#meet(name, value);
    while (this.#waiting.length > 0) this.#visit(...this.#waiting.shift());
    await Promise.all(this.#pending.splice(0));
  }

  #meet(path, value) {
    if (Object(value) !== value || value instanceof Error || value.prototype instanceof Error) return;
    const isOurs = typeof value._typeName === "string";
    const isMade = typeof value === "function" || Object.getPrototypeOf(value) === Object.prototype;
    const key = isOurs ? value.constructor : `${this.name} ${path}`;
    if ((!isOurs && !isMade) || visited.has(key) || path.includes("()()")) return;
    visited.add(key);
    this.#waiting.push([isOurs ? `${value._typeName}#` : path, value]);
  }

  #visit(path, value) {
    if (typeof value === "function") {
      const call = isClass(value) ? (...values) => new value(...values) : value;
      this.#fuzz(path, call, value.length);
    }
    for (const [name, { get, set, value: member }] of propertiesOf(value)) {
      const memberPath = path.endsWith("#") ? path + name : `${path}.${name}`;
      if (get) this.#attempt(memberPath, () => value[name], []);
      if (set) this.#fuzz(`${memberPath}=`, (given) => Reflect.set(value, name, given), 1);
      if (typeof member?._typeName === "string") this.#meet(memberPath, member);
      if (typeof member !== "function" || visited.has(member)) continue;
      visited.add(member);
      this.#fuzz(memberPath, member.bind(value), member.length, value);
    }
  }

  #fuzz(path, call, arity, receiver) {
    const attempt = (values) => endingOf(this.#attempt(path, call, values), values.length);
    const plausible = [...plausibleValues(), typeof receiver === "object" ? receiver : undefined];
    const start = acceptedArguments()[path] ?? findAccepted(attempt, arity, plausible);
    const isReached = attempt(start).startsWith(SUCCESS);
    (isReached ? this.reached : this.unreached).push(path);

    const changeOne = createChanger(this.random, plausible);
    const kept = new Map([["start", start]]);
    for (let count = this.callsPerArgument * Math.min(arity || 0.25, 3); count > 0; count--) {
      const { values, isWorthKeeping } = changeOne(
        this.random.chance(0.5) ? start : this.random.pick([...kept.values()]),
      );
      const ending = attempt(values);
      if (isWorthKeeping && !kept.has(ending)) kept.set(ending, values);
    }
  }

  /** Gives the error, if there is one. */
  #attempt(path, call, values) {
    try {
      const result = call(...values);
      if (typeof result === "string" && LEAKED_VALUE.test(result)) this.#report(path, values, `gives "${result}"`);
      if (result instanceof Promise) this.#pending.push(result.catch((error) => this.#judge(path, values, error)));
      else if (!values.includes(result)) this.#meet(`${path}()`, result);
      return undefined;
    } catch (error) {
      this.#judge(path, values, error);
      return error;
    }
  }

  #judge(path, values, error) {
    if (!this.ownErrors.some((type) => error instanceof type)) this.#report(path, values, `throws ${error}`);
  }

  #report(path, values, fault) {
    const key = `${path} ${fault.slice(0, 30)}`;
    if (this.faults.has(key)) return;
    const shown = values.map((value) => inspect(value, { depth: 1, breakLength: Infinity }).slice(0, 70));
    this.faults.set(key, `${path}(${shown.join(", ")}) ${fault}`);
  }
}
