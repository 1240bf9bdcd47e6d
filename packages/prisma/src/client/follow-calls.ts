import { AsyncResource } from "node:async_hooks";
import { currentAsyncContext, replaceMethod, type StackMark } from "@queryd/core";
import { type Call, currentCall, inContextOf, runCall } from "../driver/call.ts";
import { markCaller } from "../driver/caller-stack.ts";
import { GAPS } from "../driver/gaps.ts";
import type { ObservedPrisma } from "../driver/observed-prisma.ts";
import { hookCallers, hookDispatch, type RootClient } from "./internals.ts";
import { ModelCall, type QueuedCall } from "./model-call.ts";

interface Batch extends Call {
  readonly members?: readonly Call[];
}

/** Carries the model, operation, line and async context of each client call to the statements that it leads to. */
export function followCalls(root: RootClient, owner: ObservedPrisma): void {
  const mark = (kind: unknown, above: CallableFunction): StackMark | undefined =>
    markCaller(owner.observed, kind, above);

  const followsCalls = hookDispatch<QueuedCall>(root, {
    enqueue({ model, operation, args, stack, isInBatchTransaction }) {
      const transaction = isInBatchTransaction ? currentCall() : undefined;
      const call = { owner, context: callerContext(), model, operation, stack, transaction };
      return model === undefined ? call : new ModelCall(call, args);
    },
    dispatch: (call, run) => releasing([call], runCall(call, run)),
    dispatchBatch: (members, run) =>
      releasing(members, runCall(batchOf(members as [QueuedCall, ...QueuedCall[]]), run)),
    followBatch() {
      const batch: Batch | undefined = currentCall();
      return (index): void => {
        if (batch?.members) batch.running = index === undefined ? undefined : batch.members[index];
      };
    },
  });
  if (!followsCalls) {
    owner.hasUnknownDispatch = true;
    owner.observed.noteGap(GAPS.noCalls);
    return;
  }
  if (!hookCallers(root, mark)) owner.observed.noteGap(GAPS.noCallsites);

  replaceMethod(root, "$transaction", (open) => {
    return function transaction(...args): unknown {
      // A transaction's client is the one without $connect.
      const isNested = !("$connect" in this);
      const call = {
        owner,
        context: callerContext(),
        operation: "$transaction",
        stack: mark("$transaction", transaction),
        isNested,
      };
      const [callback] = args;
      if (typeof callback === "function" && !isNested) {
        const block = owner.observed.openBlock(call.stack);
        const runInBlock = (client: unknown): unknown => block.run(() => callback(client));
        args[0] = runInBlock;
      }
      return runCall(call, () => open.apply(this, args));
    };
  });
}

function releasing(calls: readonly QueuedCall[], result: unknown): unknown {
  const release = (): void => {
    for (const call of calls) call.release?.();
  };
  if (result instanceof Promise) result.then(release, release);
  return result;
}

function callerContext(): AsyncResource {
  return new AsyncResource("queryd.prisma");
}

/** Owns what no single member does: a merged statement, and the BEGIN and COMMIT around unmerged ones. */
function batchOf(members: readonly [QueuedCall, ...QueuedCall[]]): Batch {
  const [first] = members;
  if (first.transaction) return { ...first.transaction, members };

  const [asyncContext, ...sharedWith] = new Set(members.map((member) => inContextOf(member, currentAsyncContext)));
  const isUniform = members.every(({ model, operation }) => model === first.model && operation === first.operation);
  const { owner, context, stack, model, operation, selectsAll } = first;
  return {
    owner,
    context,
    stack,
    ...(isUniform && { model, operation, selectsAll }),
    asyncContext,
    sharedWith,
    members,
  };
}
