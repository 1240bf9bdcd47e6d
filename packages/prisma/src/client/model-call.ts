import type { Binding } from "@queryd/core";
import { bindingsOf } from "../arguments/bindings.ts";
import type { Arguments } from "../arguments/entries.ts";
import { namesNoFields, type Sketch, sketchOf } from "../arguments/sketch.ts";
import { Call } from "../driver/call.ts";
import type { ObservedPrisma } from "../driver/observed-prisma.ts";
import { stackOf } from "./mark-callers.ts";
import type { Request } from "./root-client.ts";

const NO_ARGUMENTS: Arguments = {};

/** A call on a model. Its arguments are read only when the core asks about them. */
export class ModelCall extends Call {
  declare readonly operation: string;
  #args: Arguments;

  constructor(owner: ObservedPrisma, request: Request) {
    super(owner, stackOf(request), request.action, request.modelName);
    this.#args = request.args ?? NO_ARGUMENTS;
  }

  override get selectsAll(): boolean {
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

  override release(): void {
    this.#args = NO_ARGUMENTS;
  }
}
