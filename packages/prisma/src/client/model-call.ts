import type { Binding, Diagnosis, Symptom } from "@queryd/core";
import { bindingsOf } from "../arguments/bindings.ts";
import type { Arguments } from "../arguments/entries.ts";
import { namesNoFields, type Sketch, sketchOf } from "../arguments/sketch.ts";
import { Call } from "../driver/call.ts";
import type { ObservedPrisma } from "../driver/observed-prisma.ts";
import { diagnoseFind } from "../fixes/word-fix.ts";
import { stackOf } from "./mark-callers.ts";
import type { Request } from "./root-client.ts";

const NO_ARGUMENTS: Arguments = {};
const DIAGNOSED = new Set(["slow_query", "unbounded_query", "large_result", "large_offset", "overfetching"]);

/** A call on a model. Its arguments are read only when the core asks about them. */
export class ModelCall extends Call {
  declare readonly operation: string;
  readonly #inTransaction: boolean;
  #args: Arguments;

  constructor(owner: ObservedPrisma, request: Request) {
    super(owner, stackOf(request), request.action, request.modelName);
    this.#args = request.args ?? NO_ARGUMENTS;
    this.#inTransaction = request.transaction?.kind === "itx";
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
    return model && sketchOf(model, this.#args, this.#inTransaction);
  }

  override diagnose(symptom: Symptom): Diagnosis | undefined {
    const {
      operation,
      owner: { schema },
    } = this;
    if (!schema || !DIAGNOSED.has(symptom.signal) || !operation.startsWith("find")) return undefined;
    const model = schema.model(this.model);
    return model && diagnoseFind({ model, operation, args: this.#args }, this.#inTransaction, symptom, schema);
  }

  override release(): void {
    this.#args = NO_ARGUMENTS;
  }
}
