// Builders for the expressions of a `call` case, which both .NET and the library evaluate.

/** A typed value. A bare string, whole number, boolean, array or null stands for its usual .NET type. */
export function typed(value) {
  if (value === null) return { type: "Null" };
  if (Array.isArray(value)) return { type: typeof value[0] === "number" ? "Int32[]" : "String[]", value };
  const type = { string: "String", number: "Int32", bigint: "Int64", boolean: "Boolean" }[typeof value];
  return type ? { type, value: String(value) } : value;
}

const owner = (target) => (typeof target === "string" ? { static: target } : { of: target });

export const literal = (type, value) => ({ type, value: String(value) });
export const culture = (name) => literal("CultureInfo", name);
export const create = (type, ...args) => ({ new: type, args: args.map(typed) });
export const cast = (type, value) => ({ cast: type, args: [typed(value)] });
export const get = (target, ...members) => members.reduce((of, member) => ({ ...owner(of), member }), target);
export const invoke = (target, member, ...args) => ({ ...owner(target), member, args: args.map(typed) });
export const assign = (target, member, value) => ({ of: target, member, assign: typed(value) });
export const call = (expression) => ({ op: "call", ...expression });
