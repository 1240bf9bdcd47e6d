import type { StackMark } from "../callsite/stack-mark.ts";
import type { Fix } from "../records/finding.ts";
import type { AsyncContext } from "../scope/async-context.ts";
import type { Language } from "../statement/language.ts";
import type { Statement } from "../statement/statement.ts";
import type { Binding } from "../statement/term.ts";
import type { Layer } from "./layers.ts";
import type { Sending } from "./sending.ts";

/** What an adapter tells the kernel about one database client. Other parts of the core extend it with what they ask. */
export interface BaseAdapter {
  /** The `source` of its records. */
  readonly source: string;
  readonly language: Language;
  readonly layer: Layer;
  /** The name of the database that it connects to, where its settings say. */
  readonly database?: string | undefined;
  /** Shared by clients that stand in for each other, such as read replicas, so that a loop over them is one loop. */
  readonly replicaSet?: object | undefined;
  /** For one that starts statements long before they are sent: whether the running code is sending this one. */
  isSending?(sending: Sending): boolean;
}

/** A run that a signal has found fault with. */
export interface Symptom {
  readonly signal: string;
  readonly statement: Statement;
  readonly rowCount: number;
  /** As it was sent. It may hold values, and must not be kept. */
  readonly text: string;
}

/** A finding in the ORM's own words. It holds no value. */
export interface Diagnosis {
  /** Follows "because" in the message. */
  readonly cause?: string;
  readonly fix: Fix;
}

/** What an adapter knows of a statement's caller. The statements of one ORM call share one origin. */
export interface Origin {
  readonly asyncContext?: AsyncContext | undefined;
  /** The other owners of a merged statement. */
  readonly sharedWith?: readonly AsyncContext[] | undefined;
  readonly model?: string | undefined;
  readonly operation?: string | undefined;
  /** From `markCall`, for a statement that is sent after its caller has returned. */
  readonly stack?: StackMark | undefined;
  /** The call named no columns, so the ORM listed them all. */
  readonly selectsAll?: boolean | undefined;
  /** The values of the call, for where the statement's parameters cannot be seen. */
  bindings?(): Binding[];
  /** The call without its values, for `Loop.sketch`. It is asked for only when a statement repeats. */
  sketch?(): unknown;
  /** Reads the call's arguments for what led to a finding. It is asked only then. */
  diagnose?(symptom: Symptom): Diagnosis | undefined;
  /** The core's number for the call, which it keeps in place of this object and all that it leads to. */
  callId?: number | undefined;
}

/** The callers who wait for a client's connections. */
export interface PoolEvents {
  /** The most connections that it will open, where the adapter knows. */
  capacity: number | undefined;
  /** A caller has begun to wait for a connection. Follow it with one `answer`, whether or not a connection comes. */
  ask(): void;
  answer(): void;
}
