import { replaceMethod } from "@queryd/core";
import { Call } from "../driver/call.ts";
import { GAPS } from "../driver/gaps.ts";
import type { ObservedPrisma } from "../driver/observed-prisma.ts";
import { isPrismaRuntime } from "../driver/runtime-files.ts";
import { followDispatch } from "./follow-dispatch.ts";
import { markCallers } from "./mark-callers.ts";
import type { RootClient } from "./root-client.ts";

/** Carries the model, operation, line and async context of each client call to the statements that it leads to. */
export function followCalls(root: RootClient, owner: ObservedPrisma): void {
  if (!followDispatch(root, owner)) {
    owner.hasUnknownDispatch = true;
    owner.observed.noteGap(GAPS.noCalls);
    return;
  }
  if (!markCallers(root, owner)) owner.observed.noteGap(GAPS.noCallsites);
  followTransactions(root, owner);
}

function followTransactions(root: RootClient, owner: ObservedPrisma): void {
  replaceMethod(root, "$transaction", (open) => {
    return function transaction(...args): unknown {
      const call = new Call(
        owner,
        owner.observed.markCall("$transaction", transaction, isPrismaRuntime),
        "$transaction",
      );
      // A transaction's client is the one without $connect.
      call.isNested = !("$connect" in this);
      call.keepContext();
      const [callback] = args;
      if (typeof callback === "function" && !call.isNested) {
        const block = owner.observed.openBlock(call.stack);
        const runInBlock = (client: unknown): unknown => block.run(() => callback(client));
        args[0] = runInBlock;
      }
      return call.run((given) => open.apply(this, given), args);
    };
  });
}
