import { replaceMethod } from "@queryd/core";
import { Call, currentCall } from "../driver/call.ts";
import type { ObservedPrisma } from "../driver/observed-prisma.ts";
import { Batch } from "./batch.ts";
import { stackOf } from "./mark-callers.ts";
import { ModelCall } from "./model-call.ts";
import type { Request, RootClient } from "./root-client.ts";

const CALL = Symbol("queryd.prisma.call");

type Followed = Request & { [CALL]?: Call };

/** Follows each call through the dataloader, which dispatches all batches of a tick from one `nextTick`. */
export function followDispatch(root: RootClient, owner: ObservedPrisma): boolean {
  const dataloader = root._requestHandler?.dataloader;
  const loaders = dataloader?.options;
  if (!dataloader?.request || !loaders?.singleLoader || !loaders.batchLoader) return false;
  let wasDispatched = false;

  replaceMethod(dataloader, "request", (enqueue) => (request: Followed): unknown => {
    const call = callOf(request, owner);
    request[CALL] = call;
    wasDispatched = false;
    const result = enqueue.call(dataloader, request);
    // Most calls cannot be batched, and have been dispatched at once, in their caller's context.
    if (!wasDispatched) call.keepContext();
    wasDispatched = false;
    return result;
  });
  // A request that was queued before these hooks were in place has no call.
  replaceMethod(loaders, "singleLoader", (load) => (request: Followed): unknown => {
    const call = request[CALL];
    const result = call ? dispatch(call, load, request) : load(request);
    wasDispatched = true;
    return result;
  });
  replaceMethod(loaders, "batchLoader", (load) => (requests: Followed[]): unknown => {
    const members = requests.flatMap((request) => request[CALL] ?? []);
    if (members.length < requests.length) return load(requests);
    return dispatch(new Batch(members as [Call, ...Call[]]), load, requests);
  });

  const engine = root._engine ?? {};
  replaceMethod(engine, "requestBatch", (requestBatch) => (queries, options): unknown => {
    const batch = currentCall();
    return requestBatch.call(engine, batch instanceof Batch ? batch.follow(queries) : queries, options);
  });
  return true;
}

function callOf(request: Request, owner: ObservedPrisma): Call {
  const call = request.modelName
    ? new ModelCall(owner, request)
    : new Call(owner, stackOf(request), request.clientMethod);
  if (request.transaction?.kind === "batch") call.transaction = currentCall();
  return call;
}

function dispatch<Input>(call: Call, load: (input: Input) => unknown, input: Input): unknown {
  const result = call.run(load, input);
  const release = (): void => call.release();
  if (result instanceof Promise) result.then(release, release);
  return result;
}
