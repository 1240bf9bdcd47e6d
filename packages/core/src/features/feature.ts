import type { Observer } from "../capture/observer.ts";
import type { Recorder, Settings } from "../capture/recorder.ts";
import type { Connections } from "../connections/connections.ts";
import type { FindingLog } from "../findings/finding-log.ts";
import type { LoopTracker } from "../loops/loop-tracker.ts";
import type { PlanReader } from "../plans/plan-readers.ts";
import type { Profile } from "../profile/profile.ts";
import type { Finding } from "../records/finding.ts";
import type { Dispatcher } from "../sinks/dispatcher.ts";
import type { Check } from "../validate/checks.ts";

/** The state that an instance's features share. */
export interface Services {
  readonly settings: Settings;
  readonly recorder: Recorder;
  readonly sinks: Dispatcher;
  readonly findings: FindingLog;
  readonly profile: Profile;
  readonly connections: Connections;
  readonly loops: LoopTracker;
  readonly planReaders: PlanReader[];
}

/** Something that an instance can do. To add one, write its folder and name it in `instance/all-features.ts`. */
export interface Feature<Options extends object = object> {
  /** One for each of its options. Features that share an option give a check for each of their own fields of it. */
  readonly checks: Record<keyof Options, Check | Record<string, Check>>;
  /** Gives `undefined` where it is off, or only listens to a service, and then costs a statement nothing. */
  create(options: Options, services: Services): Observer<unknown> | undefined;
  /** Whether this is a finding of its own that the same code might not have had on a machine of another speed. */
  dependsOnSpeed?(finding: Finding): boolean;
}
