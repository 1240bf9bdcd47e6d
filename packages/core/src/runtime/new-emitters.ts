import { EventEmitter } from "node:events";

/**
 * Shows `onEmitter` each event emitter that `work` constructs before it returns, while that is still blank. Kysely and
 * postgres.js keep their connections private. `init` is the hook through which Node's own domains see new emitters.
 */
export function watchingNewEmitters<Result>(work: () => Result, onEmitter: (emitter: EventEmitter) => void): Result {
  const init: CallableFunction = Reflect.get(EventEmitter, "init");
  Reflect.set(EventEmitter, "init", function (this: EventEmitter, ...args: unknown[]): void {
    Reflect.apply(init, this, args);
    onEmitter(this);
  });
  try {
    return work();
  } finally {
    Reflect.set(EventEmitter, "init", init);
  }
}
