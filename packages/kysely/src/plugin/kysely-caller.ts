// Kysely calls a plugin in the same way whether it is running, streaming or merely compiling a query. Only the stack
// tells these apart. Method names are read from it, since they survive bundlers and minifiers.
import { readFrames } from "@queryd/core";
import { ControlledTransaction, Kysely, Transaction } from "kysely";

type AnyFunction = (...args: never[]) => unknown;

/** Why `transformQuery` was called. "build" is all that runs nothing now: `compile()`, a subquery, an error message. */
export type Purpose = "execute" | "stream" | "build";

/** What `transformResult` was called for: a builder's `execute`, a stream's chunk, or `db.executeQuery`. */
export type ResultSource = "builder" | "stream" | "compiled" | "unknown";

type TypeName = string | null | undefined;

/**
 * False before Kysely 0.29. There `db.executeQuery` does not await, so it is missing from the chain of awaiting
 * functions, and plugins run inside the connection's queue, where that chain may break.
 */
export const AWAITS_COMPILED = Kysely.prototype.executeQuery.constructor !== Function;

/** Kysely's builder classes, as they are met. It exports only some of them. */
const builderClasses = new Set<string>();
const MAX_BUILDER_CLASSES = 200;
let kyselyTypes: TypeName[] | undefined;

function isKysely(frame: NodeJS.CallSite): boolean {
  kyselyTypes ??= [Kysely, Transaction, ControlledTransaction].map(({ prototype }) => typeNameOf(prototype));
  return kyselyTypes.includes(frame.getTypeName());
}

/** A minifier renames classes, and may put back a `name` that stack frames do not use. */
function typeNameOf(prototype: object): TypeName {
  function readOwnFrame(): TypeName {
    return readFrames(1, readFrames)[0]?.getTypeName();
  }
  return readOwnFrame.call(Object.create(prototype));
}

/** Minified classes may share a name, and Bun gives none, so the file helps to tell them apart. */
const classOf = (frame: NodeJS.CallSite): string => `${frame.getTypeName()} ${frame.getFileName()}`;

/** Reads `transformQuery` < `toOperationNode` < `compile` < the caller. */
export function readPurpose(transformQuery: AnyFunction): Purpose {
  const frames = readFrames(6, transformQuery);
  const first = frames.findIndex((frame) => frame.getFunctionName() !== "transformQuery");
  const builder = frames[first];
  // Bun keeps no frame for a function that ends in a call, as `toOperationNode` does.
  const caller = frames[first + (builder?.getFunctionName()?.endsWith("compile") ? 1 : 2)];
  if (!builder || !caller) return "build";
  const method = caller.getFunctionName();
  if (method === "executeQuery") return isKysely(caller) ? "execute" : "build";
  if (method !== "execute" && method !== "stream") return "build";
  // The application may have a method of the same name that calls compile().
  const callerClass = classOf(caller);
  if (callerClass !== classOf(builder)) return "build";
  if (builderClasses.size < MAX_BUILDER_CLASSES) builderClasses.add(callerClass);
  return method;
}

/** Reads the chain of awaiting functions. */
export function readResultSource(transformResult: AnyFunction): ResultSource {
  let isAboveExecutor = false;
  let isCompiled = !AWAITS_COMPILED;
  for (const frame of readFrames(16, transformResult)) {
    const method = frame.getFunctionName();
    if (method === "executeQuery") {
      isCompiled ||= isAboveExecutor && isKysely(frame);
      isAboveExecutor = true;
    } else if (isAboveExecutor) {
      // Node's own frames, which run the microtask, come before the awaiting ones.
      if (!frame.isAsync()) continue;
      if (method === "execute" && builderClasses.has(classOf(frame))) return "builder";
      break;
    } else if (method === "stream") {
      return "stream";
    }
  }
  return isCompiled ? "compiled" : "unknown";
}
