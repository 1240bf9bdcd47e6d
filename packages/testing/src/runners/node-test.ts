// `node --test --import queryd/node-test`

import { AsyncResource, createHook } from "node:async_hooks";
import { HarnessScope, processWide, replaceMethod } from "@queryd/core";
import { type Body, runInScope, runUntilDone } from "./run-in-scope.ts";

/** The runner's own object for a test, suite or hook. It calls the function of each through `runInAsyncScope`. */
interface Test {
  readonly name: string;
  readonly parent: Test | null;
  readonly hookType?: string;
  readonly reportedType?: string;
  runInAsyncScope(body: Body, receiver: unknown, ...args: unknown[]): unknown;
}

// node:test has no hook that goes round a test, and does not export that class. Its first instance shows it.
function hookFirstTest(): object {
  const hook = createHook({
    init(_id, type, _trigger, resource) {
      if (type !== "Test") return;
      hook.disable();
      let prototype = resource;
      while (Object.getPrototypeOf(prototype) !== AsyncResource.prototype) prototype = Object.getPrototypeOf(prototype);
      scopeEach(prototype as Test);
    },
  });
  return hook.enable();
}

function scopeEach(prototype: Test): void {
  replaceMethod(prototype, "runInAsyncScope", (original) => {
    return function runInAsyncScope(this: Test, body, receiver, ...args): unknown {
      const isHook = this.hookType !== undefined;
      if (this.reportedType === "suite" || (this.parent === null && !isHook)) {
        return original.call(this, body, receiver, ...args);
      }
      return original.call(
        this,
        () => {
          const scope = isHook ? HarnessScope.ofHook() : HarnessScope.ofTest(fullNameOf(this));
          const [context, done] = args;
          if (typeof done !== "function") return runInScope(scope, () => body.apply(receiver, args));
          return runUntilDone(scope, done as Body, (end) => body.call(receiver, context, end));
        },
        undefined,
      );
    };
  });
}

function fullNameOf({ name, parent }: Test): string {
  return parent?.parent ? `${fullNameOf(parent)} > ${name}` : name;
}

processWide("nodeTest", hookFirstTest);
