import { describe, expect, it, onTestFinished } from "vitest";
import type { DriverAdapter } from "../../../packages/prisma/src/driver/driver-adapter.ts";
import { PrismaPlanPool } from "../../../packages/prisma/src/driver/plan-pool.ts";
import { createBlog } from "../../prisma/fixture/blog.ts";
import { describeMariaDB } from "../../support/mariadb.ts";

async function poolOfTwo(kind: "postgres" | "mariadb") {
  const { database } = await createBlog(kind);
  const connection = await database.adapter(2).connect();
  onTestFinished(() => connection.dispose());
  return new PrismaPlanPool(connection as DriverAdapter, async () => connection as DriverAdapter);
}

function itLends(kind: "postgres" | "mariadb"): void {
  const dialect = kind === "postgres" ? kind : "mysql";

  it("reads its load from the pool", async () => {
    const pool = await poolOfTwo(kind);
    await expect.poll(() => pool.load(), { timeout: 10_000 }).toBe("spare");
    const loads: string[] = [];
    const held = [];
    for (const _ of [1, 2]) {
      held.push(await pool.reserve());
      loads.push(pool.load());
    }
    for (const connection of held) await connection.query("ROLLBACK").then(() => connection.release(true));
    expect(loads).toEqual(["last", "busy"]);
  });

  it("is busy while a plan has one of its connections", async () => {
    const pool = await poolOfTwo(kind);
    expect(await pool.borrow(dialect, async () => pool.load())).toBe("busy");
    await expect.poll(() => pool.load(), { timeout: 10_000 }).toBe("spare");
  });

  it("rolls back, also when the work fails", async () => {
    const pool = await poolOfTwo(kind);
    const failing = pool.borrow(dialect, async (session) => {
      await session.query("DELETE FROM profiles");
      throw new Error("Stop");
    });
    await expect(failing).rejects.toThrow("Stop");
    expect(await pool.borrow(dialect, (session) => session.query("SELECT id FROM profiles WHERE id = 1"))).toEqual([
      { id: 1 },
    ]);
  });

  it("lets a plan that is under way finish before it closes, and lends no more", async () => {
    const pool = await poolOfTwo(kind);
    const events: string[] = [];
    let closed: Promise<unknown> | undefined;
    await pool.borrow(dialect, async (session) => {
      await session.query("SELECT 1");
      closed = pool.close().then(() => events.push("closed"));
      await session.query("SELECT 2");
      events.push("finished");
    });
    await closed;
    expect(events).toEqual(["finished", "closed"]);
    await expect(pool.borrow(dialect, async () => {})).rejects.toThrow("disconnected");
  });
}

describe("a borrowed Prisma connection, on PostgreSQL", () => itLends("postgres"));
describeMariaDB("a borrowed Prisma connection, on MariaDB", () => itLends("mariadb"));
