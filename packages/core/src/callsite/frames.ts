import { detach } from "../text/detach.ts";
import type { SourcePosition } from "./source-map.ts";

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

/** Where a stack trace would show the frame. tsx, vitest, jest and --enable-source-maps each map it in their formatter. */
export function formattedPosition(frame: NodeJS.CallSite): SourcePosition | undefined {
  const formatted = String(Error.prepareStackTrace?.(new Error(), [frame]) ?? "").trimEnd();
  const match = FORMATTED_FRAME.exec(formatted.slice(formatted.lastIndexOf("\n") + 1));
  const [source, line, column] = match?.slice(1).filter((group) => group !== undefined) ?? [];
  return source === undefined ? undefined : { source: detach(source), line: Number(line), column: Number(column) };
}

/** Evaluated code has no file, but may name itself. */
export function scriptNameOf(frame: NodeJS.CallSite): string | undefined {
  return frame.getFileName() || frame.getScriptNameOrSourceURL?.() || undefined;
}
