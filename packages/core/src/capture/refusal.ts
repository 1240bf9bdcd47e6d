import { withStackRoom } from "../runtime/stack-room.ts";

export type RefusalCode = "QUERYD_BUDGET" | "QUERYD_BLOCKED";

const NAME = "QuerydRefusal";

/** What `Execution.start` throws for a statement that must not be sent: the one error of ours that reaches a query. */
export class Refusal extends Error {
  override readonly name = NAME;
  readonly code: RefusalCode;

  constructor(code: RefusalCode, reason: string) {
    super(`queryd: ${reason}`);
    this.code = code;
    // queryd's frames and the client's would otherwise fill the stack.
    try {
      withStackRoom(12, () => Error.captureStackTrace(this, Refusal));
    } catch {
      // With a shorter stack it is still a refusal.
    }
  }
}

/** By name, since the refusal may come from another copy of queryd. */
export function isRefusal(error: unknown): boolean {
  return (error as Error | null | undefined)?.name === NAME;
}
