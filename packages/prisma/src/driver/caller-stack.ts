import type { ObservedClient, StackMark } from "@queryd/core";

// The prisma-client-js generator copies the runtime beside its output, which may lie outside node_modules.
const RUNTIME_FILE = /[\\/]runtime[\\/](?:client|library|wasm-compiler-edge)\.m?js$/;

const isPrismaRuntime = (file: string): boolean => RUNTIME_FILE.test(file);

export function markCaller(observed: ObservedClient, kind: unknown, above: CallableFunction): StackMark | undefined {
  return observed.markCall(kind, above, isPrismaRuntime);
}
