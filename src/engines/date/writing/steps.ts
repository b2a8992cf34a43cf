// The steps that a date or duration format is compiled to, and the loop that runs them.
//
// Most steps write one small number, or a name that it picks. Each remembers its text for each number, with the
// literal that follows, so a format is written by joining a few ready pieces.

import { PLANS, remember } from "../../../ground/cache";
import type { Field, FieldValues } from "../field";
import type { FieldWriter } from "./field-writer";

interface Step {
  writer: FieldWriter;
  /** The literal text that follows. */
  after: string;
  /** The writer's own two, which are quicker to reach here. */
  field: Field;
  firstValue: number;
  /** The texts so far, from that of the writer's first value on. Nothing for a step that does not remember. */
  pieces: (string | undefined)[] | undefined;
}

/** A compiled format: the literal text at its start, and then its steps. */
export interface Steps {
  start: string;
  steps: Step[];
  hasOptionalDot: boolean;
}

const REMEMBERED_VALUES = 256;
/** A longer format is no everyday one, and would take too much memory. */
const MOST_REMEMBERING_STEPS = 32;

export function emptySteps(): Steps {
  return { start: "", steps: [], hasOptionalDot: false };
}

/** Adds a step for a writer, or a literal text. */
export function append(format: Steps, next: FieldWriter | string): void {
  const { steps } = format;
  if (typeof next !== "string") {
    const remembers = next.isRemembered && steps.length < MOST_REMEMBERING_STEPS;
    const { field, firstValue } = next;
    steps.push({ writer: next, after: "", field, firstValue, pieces: remembers ? [] : undefined });
    if (next.dropsDot) format.hasOptionalDot = true;
  } else if (steps.length === 0) {
    format.start += next;
  } else {
    steps[steps.length - 1].after += next;
  }
}

export function writeSteps(format: Steps, values: FieldValues): string {
  if (format.hasOptionalDot) return runDroppingDots(format, values);
  const { steps } = format;
  let text = format.start;
  for (let index = 0; index < steps.length; index++) text += pieceOf(steps[index], values);
  return text;
}

function pieceOf(step: Step, values: FieldValues): string {
  const { pieces } = step;
  const place = values[step.field] - step.firstValue;
  const known = pieces !== undefined && place >= 0 && place < pieces.length ? pieces[place] : undefined;
  return known ?? writePiece(step, place, values);
}

/** Formats and cultures have most pieces of digits in common. Sharing them keeps a mixed load in the processor's cache. */
const sharedPieces = /* @__PURE__ */ new Map<string, (string | undefined)[]>();

function writePiece(step: Step, place: number, values: FieldValues): string {
  const { writer, after } = step;
  if (step.pieces === undefined || place < 0 || place >= REMEMBERED_VALUES) return writer.write(values) + after;
  if (step.pieces.length === 0 && writer.width > 0) {
    const key = `${writer.width} ${writer.firstValue} ${after}`;
    step.pieces = sharedPieces.get(key) ?? remember(PLANS, sharedPieces, key, step.pieces);
  }
  // Unlike `+`, `join` gives a flat string, which is quicker to copy.
  const piece = [writer.write(values), after].join("");
  step.pieces[place] = piece;
  return piece;
}

/** Cutting a dot from the whole text would copy it each time, so the pieces stay apart to the end. */
function runDroppingDots({ start, steps }: Steps, values: FieldValues): string {
  const pieces = start === "" ? [] : [start];
  for (const step of steps) {
    const piece = pieceOf(step, values);
    if (step.writer.dropsDot && piece.length === step.after.length) dropDot(pieces);
    if (piece !== "") pieces.push(piece);
  }
  return pieces.reduce((text, piece) => text + piece, "");
}

function dropDot(pieces: string[]): void {
  const last = pieces.pop() ?? "";
  const kept = last.charAt(last.length - 1) === "." ? last.slice(0, -1) : last;
  if (kept !== "") pieces.push(kept);
}
