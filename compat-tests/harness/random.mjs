const hashOf = (text) => [...text].reduce((hash, letter) => Math.imul(hash, 31) + letter.charCodeAt(0), 0);

/** A seeded source of choices (xorshift128). Each `stream` of one seed is independent of the others. */
export function createRandom(seed, stream = "") {
  const state = [seed ^ 0x9e3779b9, Math.imul(seed, 0x85ebca6b) ^ 0x243f6a88, 0xb7e15162 ^ hashOf(stream), 0x1234567];
  function word() {
    const oldest = state.shift();
    const mixed = oldest ^ (oldest << 11);
    state.push(state[2] ^ (state[2] >>> 19) ^ mixed ^ (mixed >>> 8));
    return state[3] >>> 0;
  }
  for (let round = 0; round < 32; round++) word();

  const fraction = () => (word() * 2 ** 21 + (word() >>> 11)) / 2 ** 53;
  const integer = (low, high) => low + Math.floor(fraction() * (high - low + 1));
  const pick = (items) => items[integer(0, items.length - 1)];
  const list = (count, create) => Array.from({ length: count }, create);
  return {
    word,
    fraction,
    integer,
    pick,
    list,
    chance: (probability) => fraction() < probability,
    /** Calls one of the functions. */
    oneOf: (...choices) => pick(choices)(),
    text: (pieces, fewest, most) => list(integer(fewest, most), () => pick(pieces)).join(""),
    digits: (count) => list(count, () => integer(0, 9)).join(""),
    flags: (flags, probability = 0.4) =>
      flags.filter(() => fraction() < probability).reduce((all, flag) => all | flag, 0),
  };
}
