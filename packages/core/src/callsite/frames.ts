import { fileURLToPath } from "node:url";
import type { Callsite } from "../records/callsite.ts";
import { withoutUndefined } from "../runtime/absent.ts";

const MAX_POSITIONS = 4000;
const FORMATTED_FRAME = /^\s*at (?:async )?(?:.*? \((.+):(\d+):(\d+)\)|(.+):(\d+):(\d+))$/;
/** Above any column, since no string of source is so long. */
const LINE_STRIDE = 2 ** 30;
/** By file and then by position, so that a look-up builds no string. */
const positions = new Map<string, Map<number, Callsite>>();
let positionCount = 0;

const keepFrames = (_error: Error, frames: NodeJS.CallSite[]): NodeJS.CallSite[] => frames;

/** The raw frames above a function. Never keep one: it holds its closure, and the application's data with that. */
export function readFrames(depth: number, above: CallableFunction): NodeJS.CallSite[] {
  const { prepareStackTrace, stackTraceLimit } = Error;
  // Reflect.set fails quietly under --frozen-intrinsics.
  Reflect.set(Error, "prepareStackTrace", keepFrames);
  Reflect.set(Error, "stackTraceLimit", depth);
  try {
    const holder: { stack?: unknown } = {};
    Error.captureStackTrace(holder, above);
    const frames = holder.stack;
    return Array.isArray(frames) ? frames : [];
  } finally {
    Reflect.set(Error, "prepareStackTrace", prepareStackTrace);
    Reflect.set(Error, "stackTraceLimit", stackTraceLimit);
  }
}

/** Where a frame stands in the source as it was written. Each raw position is formatted once. */
export function sourceOf(frame: NodeJS.CallSite, rawFile: string): Callsite {
  const position = (frame.getLineNumber() ?? 0) * LINE_STRIDE + (frame.getColumnNumber() ?? 0);
  const known = positions.get(rawFile)?.get(position);
  if (known !== undefined) return known;

  if (positionCount === MAX_POSITIONS) {
    positions.clear();
    positionCount = 0;
  }
  const source = Object.freeze(throughSourceMap(frame, rawFile));
  positions.set(rawFile, (positions.get(rawFile) ?? new Map()).set(position, source));
  positionCount++;
  return source;
}

// Raw positions are wrong under tsx, vitest, jest and --enable-source-maps. Each maps them in its stack formatter.
function throughSourceMap(frame: NodeJS.CallSite, rawFile: string): Callsite {
  const formatted = String(Error.prepareStackTrace?.(new Error(), [frame]) ?? "").trimEnd();
  const match = FORMATTED_FRAME.exec(formatted.slice(formatted.lastIndexOf("\n") + 1));
  const [file = rawFile, line = frame.getLineNumber(), column = frame.getColumnNumber()] =
    match?.slice(1).filter((group) => group !== undefined) ?? [];
  return withoutUndefined({
    file: file.startsWith("file:///") ? fileURLToPath(file) : file,
    line: Number(line),
    column: Number(column),
    function: frame.getFunctionName() || undefined,
  });
}
