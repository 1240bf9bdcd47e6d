import { readFileSync } from "node:fs";
import type { IndexAdvice, IndexKey } from "@queryd/core";
import { createQuerydExtension } from "queryd/prisma";
import { describe, expect, it } from "vitest";
import { indexFix } from "../../../packages/prisma/src/fixes/missing-index.ts";
import { Schema } from "../../../packages/prisma/src/schema/schema.ts";
import { createBlog, describeEachDatabase } from "../../prisma/fixture/blog.ts";
import { explainingQueryd } from "./fixture.ts";

const schema = new Schema(readFileSync(new URL("../../prisma/fixture/postgres.prisma", import.meta.url), "utf8"));

function fixFor(keys: IndexKey[], rest: Partial<IndexAdvice> = {}) {
  const name = `users_${keys.map(({ column }) => column).join("_")}_idx`;
  return indexFix(
    { schema: "public", table: "users", name, keys, ...rest },
    { summary: "Add it.", sql: "CREATE INDEX" },
    schema,
  );
}

describe("a missing index in Prisma's terms", () => {
  it("names the model and its fields, with their order, and keeps the SQL", () => {
    expect(fixFor([{ column: "display_name" }, { column: "created_at", descending: true }])).toEqual({
      summary: "Add it. In the Prisma schema, it belongs in model User.",
      code: "@@index([name, createdAt(sort: Desc)])",
      sql: "CREATE INDEX",
    });
  });

  it("has the SQL's name where Prisma would choose another", () => {
    expect(fixFor([{ column: "email" }], { name: "by_email" })?.code).toBe('@@index([email], map: "by_email")');
  });

  it.each([
    { column: "email", fn: "lower" },
    { column: "not_in_the_schema" },
    { column: "email", nulls: "first" as const },
  ])("says where the SQL goes for %o", (key) => {
    expect(fixFor([key])).toEqual({ summary: expect.stringContaining("--create-only"), sql: "CREATE INDEX" });
  });

  it("gives a hash index its type", () => {
    expect(fixFor([{ column: "email" }], { method: "hash" })?.code).toBe("@@index([email], type: Hash)");
  });

  it("leaves the core's fix for a table with no model", () => {
    expect(fixFor([{ column: "id" }], { table: "audit" })).toBeUndefined();
  });
});

const ANALYZE = { postgres: "ANALYZE posts", mariadb: "ANALYZE TABLE posts", sqlite: "ANALYZE posts" };

describeEachDatabase("a missing index", (kind) => {
  it("is found through the driver adapter, and worded for the model", async () => {
    const { createClient, database } = await createBlog(kind);
    await database.query(`
      INSERT INTO posts (title, views, author_id) SELECT 'Post', a.id * 1600 + b.id * 40 + c.id, 1
      FROM posts a, posts b, posts c;
      ${ANALYZE[kind]}`);
    const { queryd, plansSoFar } = explainingQueryd();
    await createClient()
      .$extends(createQuerydExtension(queryd))
      .post.findMany({ where: { views: 2000 } });
    await plansSoFar();
    expect(queryd.getFindings().find(({ signal }) => signal === "missing_index")?.fix).toEqual({
      summary: expect.stringContaining("model Post"),
      code: "@@index([views])",
      sql: expect.stringMatching(/^CREATE INDEX .*views/),
    });
  });
});
