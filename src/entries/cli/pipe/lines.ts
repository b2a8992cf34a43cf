// Turns the bytes of a pipe into lines, as they come.
import { quote } from "../../../ground/errors";
import { CONTROL_Z, encodingOf } from "../encoding";
import { UsageError } from "../options";

export interface Line {
  text: string;
  /** Counted from 1. */
  number: number;
}

type Chunks = AsyncIterable<Uint8Array> | Uint8Array[];

const SIGNATURE_LENGTH = 4;
const LINE_FEED = 0x0a;
const LONGEST_LINE = 10_000_000;
const BYTE_ORDER_MARKS = ["efbbbf", "fffe", "feff"];
/** How .xlsx and .ods files start, and how .xls files do. */
const WORKBOOKS = ["504b0304", "d0cf11e0"];

/** A byte order mark wins over the named encoding. Code pages cannot be told apart, so none is guessed. */
export async function* linesOf(chunks: Chunks, named: string | undefined): AsyncGenerator<Line> {
  let decoder: Decoder | undefined;
  let number = 0;
  let rest = "";
  let endedInReturn = false;
  for await (const chunk of withWholeSignature(chunks)) {
    decoder ??= createDecoder(chosenEncoding(chunk, named));
    const text = decoder.decode(chunk);
    // The two halves of a Windows line end may come in two chunks.
    const texts = (endedInReturn ? text.replace(/^\n/, "") : text).split(/\r\n?|\n/);
    if (text !== "") endedInReturn = text.endsWith("\r");
    texts[0] = rest + texts[0];
    rest = texts.pop() ?? "";
    for (const line of texts) yield checkedLine(line, ++number, decoder);
    if (rest.length > LONGEST_LINE) throw new Error(`line ${number + 1} has more than 10,000,000 characters.`);
  }
  rest += decoder?.decode() ?? "";
  if (decoder && rest !== "" && rest !== CONTROL_Z) yield checkedLine(rest, number + 1, decoder);
}

/** The same bytes, with enough of them in the first chunk to tell the encoding. A short first line is not kept waiting. */
async function* withWholeSignature(chunks: Chunks): AsyncGenerator<Uint8Array> {
  let start: Uint8Array | undefined = new Uint8Array();
  for await (const chunk of chunks) {
    const bytes: Uint8Array = start ? Buffer.concat([start, chunk]) : chunk;
    start = start && bytes.length < SIGNATURE_LENGTH && !bytes.includes(LINE_FEED) ? bytes : undefined;
    if (!start) yield bytes;
  }
  if (start?.length) yield start;
}

function chosenEncoding(start: Uint8Array, named: string | undefined): string {
  const signature = Buffer.from(start.subarray(0, SIGNATURE_LENGTH)).toString("hex");
  if (WORKBOOKS.includes(signature)) throw new Error("The input is a workbook or an archive: save it as CSV.");
  const detected = encodingOf(start);
  if (detected === "utf-32") throw new Error("The input is UTF-32: save it as UTF-8.");
  return BYTE_ORDER_MARKS.some((mark) => signature.startsWith(mark)) ? detected : (named ?? detected);
}

interface Decoder {
  encoding: string;
  /** Whether any bytes so far were wrong. Until then, a replacement character is the input's own. */
  hasFailed: boolean;
  /** With no bytes, it ends the stream. */
  decode(bytes?: Uint8Array): string;
}

function createDecoder(encoding: string): Decoder {
  const [lenient, strict] = [false, true].map((fatal) => textDecoder(encoding, fatal));
  return {
    encoding: strict.encoding,
    hasFailed: false,
    decode(bytes) {
      const options = { stream: bytes !== undefined };
      try {
        strict.decode(bytes, options);
      } catch {
        this.hasFailed = true;
      }
      return lenient.decode(bytes, options);
    },
  };
}

function textDecoder(encoding: string, fatal: boolean): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal });
  } catch {
    throw new UsageError(`Unknown encoding ${quote(encoding)}: expected one such as windows-1252 or shift_jis`);
  }
}

function checkedLine(text: string, number: number, { encoding, hasFailed }: Decoder): Line {
  if (text.includes("\0") || (hasFailed && text.includes("\ufffd"))) {
    throw new Error(
      `line ${number} is no ${encoding}: ${quote(text)}. Name its encoding, such as --encoding windows-1252, ` +
        "or save it as UTF-8.",
    );
  }
  // Files that were joined keep their byte order marks.
  return { text: text.replace(/^\ufeff+/, ""), number };
}
