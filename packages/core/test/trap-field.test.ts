import { expect, test } from "vitest";
import { trapField } from "../src/runtime/trap-field.ts";

function trapped(value) {
  const target = {};
  trapField(target, "field", {
    get: () => value,
    set: (assigned) => {
      value = `set to ${assigned}`;
    },
  });
  return target;
}

test("objects share their accessors, and each keeps its own value", () => {
  const [a, b] = [trapped("a"), trapped("b")];
  a.field = 1;
  expect([{ ...a }, { ...b }]).toStrictEqual([{ field: "set to 1" }, { field: "b" }]);
  expect(Object.getOwnPropertyDescriptor(a, "field")).toEqual(Object.getOwnPropertyDescriptor(b, "field"));
});

test("a second trap can pass on to the first", () => {
  const target = trapped("first");
  const before = Object.getOwnPropertyDescriptor(target, "field");
  trapField(target, "field", {
    get: () => `${before.get.call(target)}, seen twice`,
    set: (value) => before.set.call(target, value * 2),
  });
  target.field = 2;
  expect(target.field).toBe("set to 4, seen twice");
});

test("a frozen object is left as it is", () => {
  const target = Object.freeze({ field: "own" });
  trapField(target, "field", { get: () => "trapped" });
  expect(target.field).toBe("own");
});
