import { createQueryd, runWithDbContext, trace } from "queryd";
import { describe, expect, it, vi } from "vitest";
import { observeClient, SQL } from "../src/adapter.ts";
import { Client } from "../src/capture/client.ts";
import { Observers } from "../src/capture/observers.ts";
import { Recorder } from "../src/capture/recorder.ts";
import { toSettings } from "../src/instance/options.ts";

const ADAPTER = { source: "test", language: SQL.postgres, layer: "driver" };

function kernelWith(...observers) {
  const faults = [];
  const recorder = new Recorder(toSettings({ onInternalError: (error) => void faults.push(error.message) }, true));
  recorder.observers = new Observers(observers, recorder.reportError);
  return { faults, client: new Client(recorder, ADAPTER, { ask() {}, answer() {} }) };
}

describe("observers", () => {
  it("each get back the state that they gave, for that execution alone", () => {
    const heard = [];
    const observer = (name) => ({
      onPrepare: (_, { params }) => `${name}${params}`,
      onSettle: (_execution, _live, state) => heard.push(state),
    });
    const stateless = { onSettle: (_execution, _live, state) => heard.push(state) };
    const { client } = kernelWith(observer("a"), stateless, ...["b", "c", "d"].map(observer));
    const [first, second] = [1, 2].map((id) => client.prepare("select $1", [id]).start());
    second.succeed();
    first.succeed();
    expect(heard).toEqual(["a2", undefined, "b2", "c2", "d2", "a1", undefined, "b1", "c1", "d1"]);
  });

  it.each(["onPrepare", "admit", "onStart", "onSettle", "onScopeEnd"])(
    "go on after a fault in another's %s",
    (hook) => {
      const next = vi.fn();
      const faulty = () => {
        throw new Error(hook);
      };
      const opensRecord = { onSettle: ({ client }, live) => client.recorder.recordIn(live.asyncContext.scope) };
      const { client, faults } = kernelWith({ [hook]: faulty }, { [hook]: next }, opensRecord);
      runWithDbContext({}, () => client.prepare("select 1", []).start().succeed());
      expect(next).toHaveBeenCalledOnce();
      expect(faults).toEqual([hook]);
    },
  );

  it("that are for traces hear of no other statement", async () => {
    const onSettle = vi.fn();
    const { client } = kernelWith({ isForTraces: true, onSettle });
    const run = () => client.prepare("select 1", []).start().succeed();
    runWithDbContext({}, run);
    await trace("job", run);
    expect(onSettle).toHaveBeenCalledOnce();
  });
});

describe("one handle on a client", () => {
  it("records a statement once in each instance, however often each is given", () => {
    const [target, instances] = [{}, [createQueryd({ sinks: [] }), createQueryd({ sinks: [] })]];
    const [observed] = [...instances, ...instances].map((queryd) => observeClient(target, queryd, ADAPTER));
    observed.prepare("select 1", []).start().succeed(1);
    expect(instances.map((queryd) => queryd.getSummary().totalQueries)).toEqual([1, 1]);
  });

  it("records it in none if one refuses it", () => {
    const [target, lenient] = [{}, createQueryd({ sinks: [] })];
    observeClient(target, lenient, ADAPTER);
    const observed = observeClient(target, createQueryd({ sinks: [], guards: { readOnly: true } }), ADAPTER);
    const sending = observed.prepare("delete from pets", []);
    expect(() => sending.start()).toThrow("guards.readOnly");
    sending.succeed();
    expect(lenient.getSummary().totalQueries).toBe(0);
  });
});

it("finds a loop in a language that is not SQL", async () => {
  const get = {
    ...SQL.sqlite.describe("select 1"),
    sql: "GET user:?",
    fingerprint: "0123456789abcdef",
    tables: ["user"],
  };
  const language = {
    dialect: "sqlite",
    describe: () => get,
    outline: () => ({
      terms: [{ role: "filter", column: "key", operator: "=", slots: [0] }],
      joinCount: 0,
      subqueryCount: 0,
    }),
  };
  const observed = observeClient({}, createQueryd({ sinks: [] }), { source: "cache", language, layer: "driver" });
  const { report } = await trace("feed", () => {
    for (let id = 0; id < 6; id++)
      observed
        .prepare("GET", [`user:${id}`])
        .start()
        .succeed(1);
  });
  expect(report.findings).toMatchObject([{ signal: "n_plus_one", sql: "GET user:?", count: 6 }]);
  expect(JSON.stringify(report)).not.toContain("user:1");
});
