import { Observers } from "../capture/observers.ts";
import { Recorder } from "../capture/recorder.ts";
import { Connections } from "../connections/connections.ts";
import type { Services } from "../features/feature.ts";
import { FindingLog } from "../findings/finding-log.ts";
import { LoopTracker } from "../loops/loop-tracker.ts";
import { Profile } from "../profile/profile.ts";
import { Dispatcher } from "../sinks/dispatcher.ts";
import { FEATURES } from "./all-features.ts";
import { type QuerydOptions, toSettings, toSinks } from "./options.ts";

/** Builds the inside of an instance: the kernel, the state that features share, and the features that are on. */
export function assemble(options: QuerydOptions): Services {
  const ownSinks = toSinks(options);
  const settings = toSettings(options, ownSinks.length === 0);
  const recorder = new Recorder(settings);
  const sinks = new Dispatcher(settings.reportError);
  for (const sink of ownSinks) sinks.subscribe(sink);
  const findings = new FindingLog(recorder, sinks, options.ignore ?? []);
  const profile = new Profile(options.maxMetrics ?? 1000);
  const connections = new Connections(settings.reportError);
  const loops = new LoopTracker(recorder);
  const services: Services = { settings, recorder, sinks, findings, profile, connections, loops, planReaders: [] };

  const features = FEATURES.flatMap((feature) => feature.create(options, services) ?? []);
  recorder.observers = new Observers([profile, sinks, findings, connections, loops, ...features], settings.reportError);
  return services;
}
