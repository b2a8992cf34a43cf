/**
 * A global regular expression with Unicode's categories, made on first use. An engine without `\p` gets the fallback,
 * since it could not even load the other as a literal.
 */
export function lazyPattern(source: () => string, fallback: RegExp): () => RegExp {
  let pattern: RegExp | undefined;
  function create(): RegExp {
    try {
      return new RegExp(source(), "gu");
    } catch {
      return fallback;
    }
  }
  return () => {
    pattern ??= create();
    return pattern;
  };
}
