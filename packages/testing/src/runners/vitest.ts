// `setupFiles: ["queryd/vitest"]`

import { HarnessScope, isObject, processWide, replaceMethod } from "@queryd/core";
import { type Body, runInScope, standIn, warnOfNoScopes } from "./run-in-scope.ts";

interface Task {
  readonly name: string;
  readonly suite?: Task;
}

interface Runner {
  /** Vitest calls this in place of the test's function, between the hooks. */
  runTask?(test: Task): unknown;
  onBeforeRunSuite(suite: Task): unknown;
}

/** What vitest offers to custom runners. */
interface RunnerApi {
  readonly prototype: Runner;
  getTestFn(test: Task): Body;
  getSuiteHooks(suite: Task): Record<string, Body[]> | undefined;
}

interface TestApi {
  extend(...args: unknown[]): TestApi;
}

interface Vitest {
  readonly TestRunner?: RunnerApi;
  readonly test: TestApi;
  readonly it: TestApi;
  beforeAll(hook: (file: Task) => unknown): void;
}

function scopeEach({ prototype, getTestFn, getSuiteHooks }: RunnerApi): void {
  if (!isNew(prototype)) return;
  prototype.runTask = (test) => runInScope(HarnessScope.ofTest(fullNameOf(test)), getTestFn(test));
  replaceMethod(prototype, "onBeforeRunSuite", (original) => {
    return function onBeforeRunSuite(this: Runner, suite): unknown {
      scopeHooks(getSuiteHooks(suite));
      return original.call(this, suite);
    };
  });
}

/** Before 4.1 the runner has entry points of its own, which can be imported only once the file's run has begun. */
async function scopeEachInOlderVitest(file: Task): Promise<void> {
  const [runners, { getFn, getHooks }] = await Promise.all(
    ["runners", "suite"].map((name) => import(`vitest/${name}`)),
  );
  scopeEach({ prototype: runners.VitestTestRunner.prototype, getTestFn: getFn, getSuiteHooks: getHooks });
  scopeHooks(getHooks(file));
}

function scopeHooks(byKind: Record<string, Body[]> = {}): void {
  if (!isNew(byKind)) return;
  for (const [kind, hooks] of Object.entries(byKind)) {
    for (const [index, hook] of hooks.entries()) hooks[index] = scopeHook(kind, hook);
  }
}

function scopeHook(kind: string, hook: Body): Body {
  if (kind.startsWith("around")) return asWrapper(hook, 0);
  return kind.startsWith("before") ? asSetUp(hook) : asHook(hook);
}

function asHook(hook: Body): Body {
  return standIn(hook, (call) => runInScope(HarnessScope.ofHook(), call));
}

/** It may return its own teardown. */
function asSetUp(hook: Body): Body {
  return standIn(asHook(hook), async (call) => {
    const result = await call();
    return typeof result === "function" ? asHook(result as Body) : result;
  });
}

/** It calls one of its arguments to let the test run. What a worker that it started does meanwhile is no fixture. */
function asWrapper(hook: Body, position: number): Body {
  return standIn(hook, (call, args) => {
    const scope = HarnessScope.ofHook();
    const runTest = args[position];
    if (typeof runTest !== "function") return runInScope(scope, call);
    const handOver = standIn(runTest as Body, async (run) => {
      scope.end();
      try {
        return await run();
      } finally {
        scope.reopenHook();
      }
    });
    return runInScope(scope, () => call(args.with(position, handOver)));
  });
}

/** The fixtures of `test.extend` are set up inside the test's function. */
function scopeFixtures(test: TestApi): TestApi {
  if (!isNew(test)) return test;
  const asFixture = (value: unknown): unknown => (typeof value === "function" ? asWrapper(value as Body, 1) : value);
  // A fixture's options follow it in a pair.
  const asEntry = (value: unknown): unknown =>
    Array.isArray(value) && isObject(value[1]) ? value.with(0, asFixture(value[0])) : asFixture(value);
  const asEntries = (fixtures: object): object =>
    Object.fromEntries(Object.entries(fixtures).map(([name, value]) => [name, asEntry(value)]));
  replaceMethod(test, "extend", (original) => {
    return function extend(this: TestApi, first, ...rest): TestApi {
      return scopeFixtures(original.call(this, isObject(first) ? asEntries(first) : first, ...rest.map(asFixture)));
    };
  });
  return test;
}

/** Set-up files run again for each test file, and without isolation vitest's own objects stay. */
function isNew(target: object): boolean {
  const hooked = processWide("vitest", () => new WeakSet<object>());
  return !hooked.has(target) && Boolean(hooked.add(target));
}

function fullNameOf({ name, suite }: Task): string {
  return suite ? `${fullNameOf(suite)} > ${name}` : name;
}

// The object behind `import.meta.vitest`. An import could find another copy of vitest than the one that runs, or none.
const vitest: Vitest | undefined = Reflect.get(globalThis, "__vitest_index__");
if (vitest === undefined) {
  warnOfNoScopes("queryd/vitest", "to be in vitest's setupFiles");
} else {
  scopeFixtures(vitest.test);
  scopeFixtures(vitest.it);
  if (vitest.TestRunner) scopeEach(vitest.TestRunner);
  else vitest.beforeAll(scopeEachInOlderVitest);
}
