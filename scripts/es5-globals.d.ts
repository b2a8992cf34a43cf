// All that the core may use beyond ES5. The script build supplies `Map` and `Symbol` where they are missing;
// `BigInt` is used only behind a check or by a call that takes or gives a bigint, and `WeakMap` only behind a check.
declare class Map<Key extends string | number, Value> {
  readonly size: number;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): this;
  clear(): void;
  forEach(visit: (value: Value, key: Key) => void): void;
}
declare class WeakMap<Key extends object, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): this;
}
interface BigInt {
  toString(radix?: number): string;
}
declare const BigInt: {
  (value: string | number): bigint;
  asIntN(bits: number, value: bigint): bigint;
};
interface SymbolConstructor {
  for(key: string): symbol;
  readonly toPrimitive: unique symbol;
  readonly toStringTag: unique symbol;
}
declare const Symbol: SymbolConstructor;
