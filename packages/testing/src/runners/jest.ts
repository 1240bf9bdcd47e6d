// `setupFilesAfterEnv: ["queryd/jest"]`

import { HarnessScope } from "@queryd/core";
import { type Body, runInScope, runUntilDone, standIn, warnOfNoScopes } from "./run-in-scope.ts";

// The tree that jest-circus collects from a test file.
interface Block {
  readonly type: "describeBlock";
  readonly name: string;
  readonly hooks: Hook[];
  readonly children: (Block | Test)[];
}

interface Test {
  readonly type: "test";
  readonly name: string;
  fn: Body;
}

interface Hook {
  readonly type: string;
  readonly parent: Block;
  readonly asyncError: Error;
  fn: Body;
}

function rootBlock(): Block | undefined {
  // The symbol is not a registered one.
  const key = Object.getOwnPropertySymbols(globalThis).find(({ description }) => description === "JEST_STATE_SYMBOL");
  return key && Reflect.get(globalThis, key)?.rootDescribeBlock;
}

function scopeEach({ hooks, children }: Block, path: readonly string[]): void {
  for (const hook of hooks) hook.fn = inScope(hook.fn, HarnessScope.ofHook);
  for (const child of children) {
    const names = [...path, child.name];
    if (child.type === "describeBlock") scopeEach(child, names);
    else child.fn = inScope(child.fn, () => HarnessScope.ofTest(names.join(" > ")));
  }
}

function inScope(body: Body, open: () => HarnessScope): Body {
  return standIn(body, (call, [done]) =>
    typeof done === "function" ? runUntilDone(open(), done as Body, (end) => call([end])) : runInScope(open(), call),
  );
}

const root = rootBlock();
if (root === undefined) warnOfNoScopes("queryd/jest", "to be in jest's setupFilesAfterEnv, with the default runner");
// The first hook to run, by when the file's tests are known. `beforeAll` itself may not be a global.
else root.hooks.unshift({ type: "beforeAll", parent: root, asyncError: new Error(), fn: () => scopeEach(root, []) });
