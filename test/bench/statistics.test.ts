import { describe, expect, it } from "vitest";
import { compareLaunches, criticalT, median, paired } from "./statistics.ts";

/** Seeded, and close to a standard normal. */
function noiseSource(seed) {
  const uniform = () => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed / 2_147_483_647;
  };
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

/** Of 1,000 runs, how many fail a build that is `rise` dearer, where each process has its own luck of 4%. */
function failedRuns(rise) {
  const noise = noiseSource(7);
  const rounds = (cost) => Array.from({ length: 9 }, () => cost + 0.03 * noise());
  const launch = () => median(paired(rounds(1 + rise + 0.04 * noise()), rounds(1 + 0.04 * noise()), (a, b) => a - b));
  const fails = () => {
    const launches = Array.from({ length: 24 }, launch);
    const outcomes = [6, 12, 24].map((count) => compareLaunches(launches.slice(0, count), 0.1).outcome);
    return outcomes.find((outcome) => outcome !== "unclear") === "dearer";
  };
  return Array.from({ length: 1000 }, fails).filter(Boolean).length;
}

describe("criticalT", () => {
  it.each([
    [0.025, 1, 12.706],
    [0.025, 2, 4.303],
    [0.025, 10, 2.228],
    [0.001, 5, 5.893],
    [0.001, 11, 4.025],
    [0.001, 23, 3.485],
  ])("agrees with the tables for a chance of %d at %d degrees", (chance, degrees, expected) => {
    expect(criticalT(chance, degrees)).toBeCloseTo(expected, 2);
  });
});

describe("compareLaunches", () => {
  it("finds a steady rise, and gives its size and the noise", () => {
    expect(compareLaunches([9, 11, 9, 11, 9, 11], 5)).toEqual({
      mean: 10,
      noise: expect.closeTo(5.893 * Math.sqrt(1.2 / 6), 2),
      outcome: "dearer",
    });
  });

  it("never fails a cheaper or an equal build", () => {
    expect(compareLaunches([-9, -11, -9, -11, -9, -11], 5).outcome).toBe("no dearer");
    expect(compareLaunches([0, 0, 0], 5).outcome).toBe("no dearer");
  });

  it("asks for more launches only while a rise worth finding is plausible", () => {
    expect(compareLaunches([0, 1, -1, 40, 1, 0], 5).outcome).toBe("unclear");
    expect(compareLaunches([0, 1, -1, 1, 1, 0], 5).outcome).toBe("no dearer");
  });

  it("seldom takes the luck of a process for a regression", () => {
    expect(failedRuns(0)).toBeLessThanOrEqual(8);
  });

  it("finds a rise of 15% through that luck", () => {
    expect(failedRuns(0.15)).toBeGreaterThan(990);
  });

  it("refuses to pass what it cannot judge", () => {
    expect(() => compareLaunches([1], 5)).toThrow("two launches");
    expect(() => compareLaunches([1, Number.NaN], 5)).toThrow("measured no time");
  });
});
