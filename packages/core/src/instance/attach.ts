import type { Adapter, Probe } from "../capture/probe.ts";
import type { Recorder } from "../capture/recorder.ts";
import { processWide } from "../runtime/process-wide.ts";
import { isObject } from "../validate/checks.ts";
import type { QuerydOptions } from "./options.ts";
import { createQueryd, type Queryd, RECORDER } from "./queryd.ts";

/** The instance that the ready-made extension and plugin share. It is created on first use. */
export function defaultQueryd(): Queryd {
  return processWide("default", () => createQueryd());
}

/** Every adapter takes an instance, or the options for a new one. */
export function resolveQueryd(optionsOrQueryd?: QuerydOptions | Queryd): Queryd {
  if (isObject(optionsOrQueryd) && RECORDER in optionsOrQueryd) return optionsOrQueryd as unknown as Queryd;
  return createQueryd(optionsOrQueryd as QuerydOptions | undefined);
}

/** An adapter hooks nothing for an instance that is not enabled. */
export function isEnabled(queryd: Queryd): boolean {
  return recorderOf(queryd).settings.enabled;
}

/** Connects one database client to an instance. */
export function attach(queryd: Queryd, adapter: Adapter): Probe {
  attachments().count++;
  return recorderOf(queryd).attach(adapter);
}

/** Whether any client in this process is recorded, by any instance. */
export function isAnythingAttached(): boolean {
  return attachments().count > 0;
}

function attachments(): { count: number } {
  return processWide("attachments", () => ({ count: 0 }));
}

function recorderOf(queryd: Queryd): Recorder {
  return Reflect.get(queryd, RECORDER) as Recorder;
}
