// A bundler may put one module into several bundles, and a hot reload runs it again. Each run asks for an instance.
import { processWide } from "../runtime/process-wide.ts";
import { checkOptions, type QuerydOptions } from "./options.ts";
import { isWhole, outlineOf } from "./options-outline.ts";

const MAX_INSTANCES = 1000;
const NO_OPTIONS = "{}";

/** All that this file needs of an instance. */
export interface Shareable<Instance> {
  readonly instance: Instance;
  /** Says it on stderr, and in `coverage`. */
  warnOnce(message: string): void;
}

interface Registry {
  readonly named: Map<string, Shareable<unknown> & { readonly outline: string }>;
  /** The outlines of the options that instances with no name were made with. */
  readonly unnamed: Set<string>;
  /** The instances that hooks made for themselves, by the outline of their options. */
  readonly ofHooks: Map<string, unknown>;
  hasModuleCopies: boolean;
}

const registry = (): Registry =>
  processWide("instances", () => ({
    named: new Map(),
    unnamed: new Set(),
    ofHooks: new Map(),
    hasModuleCopies: false,
  }));

const COPIES_GAP =
  "Several instances were made with the same options, and each sees only some of the statements. Next.js runs a module " +
  'once for each bundle and reload: add `name: "app"` to the options, and they become one instance.';

/** Says that this process runs the application's modules more than once. */
export function expectModuleCopies(): void {
  registry().hasModuleCopies = true;
}

/** Where modules run more than once, hooks with equal options share an instance, as if those options were its name. */
export function shareByOptions<Instance>(
  options: QuerydOptions,
  create: () => Instance,
  forNoOptions: () => Instance,
): Instance {
  const { ofHooks, hasModuleCopies } = registry();
  if (!hasModuleCopies) return create();
  checkOptions(options);
  const outline = outlineOf(options);
  if (outline === NO_OPTIONS) return forNoOptions();
  const instance = (ofHooks.get(outline) as Instance | undefined) ?? create();
  if (isWhole(outline) && ofHooks.size < MAX_INSTANCES) ofHooks.set(outline, instance);
  return instance;
}

/** The instance of that name, as the first call made it. Without a name, a new one. */
export function shareByName<Instance>(options: QuerydOptions, create: () => Shareable<Instance>): Instance {
  checkOptions(options);
  const { name, ...others } = options;
  if (name === undefined) return createUnnamed(options, create);
  const { named } = registry();
  const outline = outlineOf(others);
  let shared = named.get(name);
  if (shared === undefined) {
    if (named.size === MAX_INSTANCES)
      throw new RangeError(`queryd: a process can have ${MAX_INSTANCES} named instances`);
    shared = { ...create(), outline };
    named.set(name, shared);
  }
  if (outline !== shared.outline && outline !== NO_OPTIONS) {
    shared.warnOnce(
      `The instance ${JSON.stringify(name)} keeps the options that it was made with, and a later call gave others. ` +
        "Give them in one place, and restart the process after you change them.",
    );
  }
  return shared.instance as Instance;
}

function createUnnamed<Instance>(options: QuerydOptions, create: () => Shareable<Instance>): Instance {
  const { instance, warnOnce } = create();
  const { unnamed, hasModuleCopies } = registry();
  if (!hasModuleCopies || options.enabled === false) return instance;
  const outline = outlineOf(options);
  if (unnamed.has(outline)) warnOnce(COPIES_GAP);
  else if (unnamed.size < MAX_INSTANCES) unnamed.add(outline);
  return instance;
}
