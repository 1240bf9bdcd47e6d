import { fileURLToPath } from "node:url";
import type { Callsite } from "../records/callsite.ts";
import { withoutUndefined } from "../runtime/absent.ts";

const FORMATTED_FRAME = /^\s*at (?:async )?(?:.*? \((.+):(\d+):(\d+)\)|(.+):(\d+):(\d+))$/;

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

/**
 * Where a frame stands in the source as it was written. Raw positions are wrong under tsx, vitest, jest and
 * --enable-source-maps. Each maps them in its stack formatter, which is slow.
 */
export function sourceOf(frame: NodeJS.CallSite, rawFile: string): Callsite {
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
