// Every cache is bounded: it belongs to a pool, whose caches are all emptied when the pool's budget is spent.
// The pools are separate so that a flood of formats does not push out cultures or Intl formatters.
import { type PoolUsage, shared } from "./state";

export interface Pool {
  name: string;
  /** What an entry weighs beside its key, in characters. */
  entryWeight: number;
}

const SMALL_ENTRY = 30;
const LARGE_ENTRY = 100;
const BUDGET = 150_000;

export const PLANS: Pool = { name: "plans", entryWeight: SMALL_ENTRY };
export const STENCILS: Pool = { name: "stencils", entryWeight: SMALL_ENTRY };
export const ZONES: Pool = { name: "zones", entryWeight: SMALL_ENTRY };
export const CULTURES: Pool = { name: "cultures", entryWeight: LARGE_ENTRY };
export const FORMATTERS: Pool = { name: "formatters", entryWeight: LARGE_ENTRY };
export const READ_ONLY_CULTURES: Pool = { name: "read-only cultures", entryWeight: LARGE_ENTRY };
export const BRIDGE: Pool = { name: "bridge", entryWeight: LARGE_ENTRY };

/** Stores `value` in a cache of `pool`, and returns it. */
export function remember<Key extends string | number, Value>(
  pool: Pool,
  cache: Map<Key, Value>,
  key: Key,
  value: Value,
): Value {
  const weight = String(key).length + pool.entryWeight;
  if (weight > BUDGET) return value;
  const usage = spend(pool, weight);
  if (cache.size === 0) usage.caches.push(cache);
  cache.set(key, value);
  return value;
}

/** Makes room for an entry. Its cache must then be among those of the usage, which are emptied together. */
export function spend(pool: Pool, weight = pool.entryWeight): PoolUsage {
  const { pools } = shared();
  let usage = pools[pool.name];
  if (!usage || usage.weight + weight > BUDGET) {
    for (const cache of usage?.caches ?? []) cache.clear();
    usage = { caches: [], weight: 0 };
    pools[pool.name] = usage;
  }
  usage.weight += weight;
  return usage;
}
