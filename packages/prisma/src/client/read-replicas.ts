import { type Queryd, replaceMethod } from "@queryd/core";
import { GAPS } from "../driver/gaps.ts";
import type { ObservedPrisma } from "../driver/observed-prisma.ts";
import { stackOf } from "./mark-callers.ts";
import type { ExtensionNode, RootClient } from "./root-client.ts";

type Extension = NonNullable<ExtensionNode["extension"]>;

const MAX_REPLICAS = 32;
/** So many draws in a row miss one of 32 replicas less than once in 10^13 times. */
const DRAWS_WITHOUT_NEWS = 1000;
/** As many as one client can have. */
const MAX_INSTANCES = 16;

/** The clients that @prisma/extension-read-replicas sends one client's reads to. They are recorded as that one is. */
export class ReadReplicas {
  readonly #primary: ObservedPrisma;
  readonly #ownerOf: (client: object) => ObservedPrisma;
  readonly #followed = new WeakSet<Extension>();
  #instances: readonly Queryd[] = [];
  /** The code that builds a client for each request must not keep all their replicas. */
  #replicas: readonly ObservedPrisma[] = [];

  constructor(root: RootClient, primary: ObservedPrisma, ownerOf: (client: object) => ObservedPrisma) {
    this.#primary = primary;
    this.#ownerOf = ownerOf;
    const search = (client: unknown): void => this.#search(client as RootClient);
    // That extension may come after queryd's.
    replaceMethod(root, "$extends", (extend) => {
      return function (this: object, ...args): unknown {
        const extended = extend.apply(this, args);
        search(extended);
        return extended;
      };
    });
  }

  /** `client` is the one that the instance's extension was given. */
  add(queryd: Queryd, client: object): void {
    if (!this.#instances.includes(queryd)) this.#instances = [...this.#instances, queryd].slice(-MAX_INSTANCES);
    for (const replica of this.#replicas) replica.add(queryd);
    this.#search(client);
  }

  #search(client: RootClient | undefined): void {
    try {
      for (let node = client?._extensions?.head; node !== undefined; node = node.previous) {
        if (isReadReplicas(node.extension) && !this.#followed.has(node.extension)) this.#follow(node.extension, client);
      }
    } catch {
      this.#primary.observed.warnOnce(GAPS.replicas);
    }
  }

  #follow(extension: Extension, client: unknown): void {
    this.#followed.add(extension);
    const replicas = drawAll(extension.client?.$replica as () => object, client).map(this.#ownerOf);
    for (const replica of replicas) {
      replica.replicaSet ??= this;
      for (const queryd of this.#instances) replica.add(queryd);
    }
    this.#replicas = [...new Set([...this.#replicas, ...replicas])].slice(-MAX_REPLICAS);
    // It calls the replica from a microtask, when the application's line has left the stack.
    replaceMethod(extension.query ?? {}, "$allOperations", (reroute) => (call): unknown => {
      const stack = call.__internalParams && stackOf(call.__internalParams);
      for (const replica of replicas) replica.reroutedStack = stack;
      try {
        return reroute(call);
      } finally {
        for (const replica of replicas) replica.reroutedStack = undefined;
      }
    });
  }
}

function isReadReplicas(extension: Extension | undefined): extension is Extension {
  return typeof extension?.client?.$replica === "function" && typeof extension.client.$primary === "function";
}

/** The extension keeps its list to itself, and gives one replica at a time, at random. */
function drawAll(draw: () => object, client: unknown): object[] {
  const replicas = new Set<object>();
  for (let left = DRAWS_WITHOUT_NEWS; left > 0; left--) {
    const replica = draw.call(client);
    if (replicas.has(replica)) continue;
    if (replicas.size === MAX_REPLICAS || !("$extends" in replica)) throw new RangeError("not a few Prisma clients");
    replicas.add(replica);
    left = DRAWS_WITHOUT_NEWS;
  }
  return [...replicas];
}
