import type { AsyncResource } from "node:async_hooks";
import type { Binding, StackMark } from "@queryd/core";
import { bindingsOf } from "../arguments/bindings.ts";
import type { Arguments } from "../arguments/entries.ts";
import { namesNoFields, type Sketch, sketchOf } from "../arguments/sketch.ts";
import type { Call } from "../driver/call.ts";
import type { ObservedPrisma } from "../driver/observed-prisma.ts";

export interface QueuedCall extends Call {
  readonly context: AsyncResource;
  readonly operation: string;
  /** The `$transaction([...])` that this call is a member of. */
  readonly transaction: Call | undefined;
  /** Lets go of the arguments, since a scope or a pooled socket may keep the call long after it is done. */
  release?(): void;
}

/** A call on a model. Its arguments are read only when the core asks about them. */
export class ModelCall implements QueuedCall {
  readonly owner: ObservedPrisma;
  readonly context: AsyncResource;
  readonly model: string | undefined;
  readonly operation: string;
  readonly stack: StackMark | undefined;
  readonly transaction: Call | undefined;
  #args: Arguments;

  constructor(call: QueuedCall, args: Arguments = {}) {
    this.owner = call.owner;
    this.context = call.context;
    this.model = call.model;
    this.operation = call.operation;
    this.stack = call.stack;
    this.transaction = call.transaction;
    this.#args = args;
  }

  get selectsAll(): boolean {
    return this.operation.startsWith("find") && namesNoFields(this.#args);
  }

  bindings(): Binding[] {
    const model = this.owner.schema?.model(this.model);
    return model ? bindingsOf(model, this.operation, this.#args) : [];
  }

  sketch(): Sketch | undefined {
    const model = this.owner.schema?.model(this.model);
    return model && sketchOf(model, this.#args);
  }

  release(): void {
    this.#args = {};
  }
}
