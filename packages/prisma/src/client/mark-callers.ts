import { replaceMethod, type StackMark } from "@queryd/core";
import type { ObservedPrisma } from "../driver/observed-prisma.ts";
import { isPrismaRuntime } from "../driver/runtime-files.ts";
import { kindOfModelCall, kindOfRawCall } from "./call-kind.ts";
import { type PromiseFactory, RAW_METHODS, type Request, type RootClient } from "./root-client.ts";
import { withPromiseFactory } from "./transaction-client.ts";

const STACK = Symbol.for("queryd.prisma.stack");

type Marked = { [STACK]?: StackMark };

export function stackOf(request: Request): StackMark | undefined {
  return (request.callsite as Marked | undefined)?.[STACK];
}

/**
 * Marks the stack as each PrismaPromise is made, for `stackOf`. That is the only moment when the user's line is on it:
 * the promise does nothing until it is awaited, and by then the line may be `Promise.all` or none.
 */
export function markCallers(root: RootClient, owner: ObservedPrisma): boolean {
  if (!root._createPrismaPromise || !root._request) return false;
  const { observed, language } = owner;
  let rawStack: StackMark | undefined;
  let startingStack: StackMark | undefined;

  // The factory also makes a promise for each query extension, and those look just like a raw call's.
  for (const name of RAW_METHODS) {
    replaceMethod(root, name, (method) => {
      return function raw(...args): unknown {
        if (observed.marksCalls) rawStack = observed.markCall(kindOfRawCall(args[0], language), raw, isPrismaRuntime);
        try {
          return method.apply(this, args);
        } finally {
          rawStack = undefined;
        }
      };
    });
  }

  const marking = (createPromise: PromiseFactory): PromiseFactory =>
    function create(run, spec): unknown {
      const stack =
        spec && observed.marksCalls
          ? (owner.reroutedStack ?? observed.markCall(kindOfModelCall(spec), create, isPrismaRuntime))
          : rawStack;
      if (stack === undefined) return createPromise(run, spec);
      // Only `run` leads from this promise to its request. Two lines may pass the same arguments.
      return createPromise((transaction) => {
        startingStack = stack;
        try {
          return run(transaction);
        } finally {
          startingStack = undefined;
        }
      }, spec);
    };
  replaceMethod(root, "_createPrismaPromise", marking);

  replaceMethod(root, "_request", (start) => {
    return function (this: object, request): unknown {
      if (startingStack && request.callsite) (request.callsite as Marked)[STACK] = startingStack;
      startingStack = undefined;
      return start.call(this, request);
    };
  });

  replaceMethod(root, "_createItxClient", (createClient) => {
    return function (this: object, ...args): RootClient {
      return withPromiseFactory(this, (parent) => createClient.apply(parent, args), marking);
    };
  });
  return true;
}
