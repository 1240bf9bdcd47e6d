import { EventEmitter } from "node:events";
import { expect, it } from "vitest";
import { fakeClient } from "./fake-client.ts";

it("finds both lines of a call that lies deeper in a library than the calls of its kind before it", () => {
  const { client } = fakeClient();
  const functions = [];
  function mark() {
    const { callsite, directCaller } = client.markCall("kind", mark);
    functions.push([callsite?.function, directCaller?.function]);
  }
  const shallow = () => mark();
  const callsShallow = () => shallow();
  const inner = new EventEmitter().on("call", mark);
  const outer = new EventEmitter().on("call", inner.emit.bind(inner, "call"));
  const deep = () => outer.emit("call");
  const callsDeep = () => deep();

  for (const call of [callsShallow, callsShallow, callsDeep, callsDeep, callsShallow]) call();

  const [near, far] = [
    ["shallow", "callsShallow"],
    ["deep", "callsDeep"],
  ];
  expect(functions).toEqual([near, near, far, far, near]);
});
