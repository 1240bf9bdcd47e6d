import type { AsyncContext, Diagnosis, Symptom } from "@queryd/core";
import { Call } from "../driver/call.ts";

/** Calls that Prisma dispatches together. It owns a merged statement, and the BEGIN and COMMIT around unmerged ones. */
export class Batch extends Call {
  readonly sharedWith: readonly AsyncContext[] | undefined;
  readonly #members: readonly Call[];
  readonly #selectsAll: boolean;

  constructor(members: readonly [Call, ...Call[]]) {
    const [first] = members;
    const lead = first.transaction ?? first;
    const isUniform = members.every(({ model, operation }) => model === first.model && operation === first.operation);
    const named = first.transaction ?? (isUniform ? first : undefined);
    super(lead.owner, lead.stack, named?.operation, named?.model);
    this.asyncContext = lead.asyncContext;
    this.resource = lead.resource;
    this.isNested = lead.isNested;
    this.sharedWith = first.transaction ? undefined : [...new Set(members.map((call) => call.asyncContext))].slice(1);
    this.#members = members;
    this.#selectsAll = named?.selectsAll ?? false;
  }

  override get selectsAll(): boolean {
    return this.#selectsAll;
  }

  /** Prisma merges only calls of one shape, so the first speaks for all. */
  override diagnose(symptom: Symptom): Diagnosis | undefined {
    return this.model === undefined ? undefined : this.#members[0]?.diagnose(symptom);
  }

  /**
   * A view of the members' queries, which keeps `running` up to date. The engine tells nobody which member it is
   * running. But it looks that one up several times in a row just before, and otherwise only walks the whole list, as
   * it does last before a merged statement.
   */
  follow(queries: unknown[]): unknown[] {
    let lastIndex: number | undefined;
    return new Proxy(queries, {
      get: (target, key): unknown => {
        const index = typeof key === "string" ? Number(key) : Number.NaN;
        if (Number.isInteger(index)) {
          this.running = (index === lastIndex && this.#members[index]) || this;
          lastIndex = index;
        }
        return Reflect.get(target, key);
      },
    });
  }

  override release(): void {
    for (const member of this.#members) member.release();
  }
}
