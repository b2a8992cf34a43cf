// Improves the stored order of the core's declarations: moves a few at a time, and keeps the moves that shrink the
// bundles. It needs a build, and takes the number of moves to estimate, then the number to measure.
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { ORDER_FILE, prerequisites, splitModule } from "./build/declarations.mjs";
import { BUNDLES, bundle } from "./bundles.mjs";

const dist = fileURLToPath(new URL("../dist/", import.meta.url));
const [moves = 20_000, measuredMoves = 2000] = process.argv.slice(2).map(Number);
const chunks = readdirSync(dist).filter((file) => /^chunk.*\.js$/.test(file));
const [coreFile] = chunks.map((file) => dist + file).sort((left, right) => statSync(right).size - statSync(left).size);
const { declarations, rest } = splitModule(readFileSync(coreFile, "utf8"));
const needs = prerequisites(declarations);

/** The minified text of each declaration that an import brings along. */
function piecesOf(imports) {
  const named = splitModule(bundle(imports, dist, { minifySyntax: true })).declarations;
  const short = splitModule(bundle(imports, dist)).declarations;
  return new Map(named.map(({ name }, index) => [name, short[index].text.replace(/^var |;$/g, "")]));
}

/** For each name, the dozen whose texts have the most in common with its own. Rare fragments count most. */
function relativesOf(pieces) {
  const holders = new Map();
  for (const [name, text] of pieces) {
    for (const fragment of new Set(Array.from(text, (_, start) => text.slice(start, start + 5))))
      holders.set(fragment, [...(holders.get(fragment) ?? []), name]);
  }
  const scores = new Map([...pieces.keys()].map((name) => [name, new Map()]));
  for (const names of holders.values()) {
    for (const own of names.map((name) => scores.get(name)))
      for (const other of names) own.set(other, (own.get(other) ?? 0) + 1 / names.length);
  }
  const nearest = (own) => [...own].sort((left, right) => right[1] - left[1]).slice(1, 13);
  return new Map([...scores].map(([name, own]) => [name, nearest(own).map(([other]) => other)]));
}

function isValid(order) {
  const places = new Map(order.map((name, index) => [name, index]));
  return order.every((name, index) => needs.get(name).every((need) => places.get(need) < index));
}

/** A number from 0 to below `count`. A higher `bias` prefers the low ones. */
const pick = (count, bias = 1) => Math.floor(Math.random() ** bias * count);

function moved(order, { pieces, relatives }) {
  const names = [...pieces.keys()];
  const first = names[pick(names.length)];
  const result = order.slice();
  const run = result.splice(result.indexOf(first), 1 + pick(20, 4));
  const neighbour = pick(5) ? relatives.get(first)[pick(12, 2)] : names[pick(names.length)];
  result.splice(Math.max(result.indexOf(neighbour) + pick(2), 0), 0, ...run);
  return result;
}

// The smallest bundle has room to spare, and one budget is out of reach.
const targets = [BUNDLES[1], BUNDLES[3]].map(({ imports, budget }) => {
  const pieces = piecesOf(imports);
  return { imports, budget, pieces, relatives: relativesOf(pieces) };
});

/** Each bundle's share of its budget, smallest bundle first. A move that clearly harms one is not tried on the next. */
function sharesOf(order, before = []) {
  const shares = [];
  for (const { pieces, budget } of targets) {
    // A bundler starts a new statement after a declaration that it dropped.
    const joined = (name, index) => (pieces.has(order[index - 1]) ? "," : ";var ") + pieces.get(name);
    const text = order.map((name, index) => (pieces.has(name) ? joined(name, index) : "")).join("");
    const old = before[shares.length];
    const share = text === old?.text ? old.share : gzipSync(text).length / budget / 1024;
    if (share > old?.share + 0.0005) return undefined;
    shares.push({ text, share });
  }
  return shares;
}

const total = (shares) => shares.reduce((sum, { share }) => sum + share, 0);
let best = declarations.map(({ name }) => name);
let lowest = sharesOf(best);
for (let move = 0; move < moves; move++) {
  const order = moved(best, targets[pick(targets.length, 0.5)]);
  const shares = isValid(order) && sharesOf(order, lowest);
  // Annealing: a small loss is accepted, less and less often.
  const tolerance = -Math.log(Math.random()) * 1e-4 * (1 - move / moves);
  if (shares && total(shares) <= total(lowest) + tolerance) [best, lowest] = [order, shares];
}

// The estimate overlooks that a move also changes the names that a minifier gives. So the last moves are bundled.
const texts = new Map(declarations.map(({ name, text }) => [name, text]));
const writeCore = (order) => writeFileSync(coreFile, [...order.map((name) => texts.get(name)), ...rest].join("\n\n"));
const measured = ({ imports, budget }) => ({ share: gzipSync(bundle(imports, dist)).length / budget / 1024 });
writeCore(best);
lowest = targets.map(measured);
for (let move = 0; move < measuredMoves; move++) {
  const order = moved(best, targets[0]);
  if (!isValid(order)) continue;
  writeCore(order);
  const first = measured(targets[0]);
  const shares = first.share <= lowest[0].share && [first, measured(targets[1])];
  if (shares && total(shares) <= total(lowest)) [best, lowest] = [order, shares];
}
writeCore(best);
writeFileSync(ORDER_FILE, `${best.join("\n")}\n`);
