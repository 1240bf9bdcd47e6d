import { type Kysely, sql } from "kysely";
import type { Blog, SqlDialect } from "./schema.ts";

export interface Scenario {
  /** The application's loop. A read returns what the fix must return, in any order. */
  loop(db: Kysely<Blog>): Promise<unknown>;
  /** The variables that the fix may use. */
  given: Record<string, unknown>;
  /** What the code must contain. */
  shows: string | ((dialect: SqlDialect | undefined) => string);
  /** Brings the fix's rows into the loop's form. */
  reshape?(rows: Record<string, unknown>[]): unknown[];
  on?: SqlDialect[];
}

export const ids = [2, 3, 5, 7, 8, 9];

/** Runs `query` for each item in turn, and gathers the rows. */
export async function each<Item>(items: Item[], query: (item: Item) => { execute(): Promise<unknown[]> }) {
  const rows: unknown[] = [];
  for (const item of items) rows.push(...(await query(item).execute()));
  return rows;
}

const without =
  (...fields: string[]) =>
  (rows: Record<string, unknown>[]) =>
    rows.map((row) => Object.fromEntries(Object.entries(row).filter(([field]) => !fields.includes(field))));

const pairs = ids.map((id) => ({ post_id: id, author_id: ((id * 2) % 10) + 1 }));
const emails = ids.map((id) => `user${id}@example.com`);

export const READS: Record<string, Scenario> = {
  "a lookup by id": {
    loop: (db) => each(ids, (id) => db.selectFrom("users").selectAll().where("id", "=", id)),
    given: { ids },
    shows: '.where("id", "in", ids)',
  },
  "a lookup by another column": {
    loop: (db) => each(emails, (email) => db.selectFrom("users").select("email as to").where("email", "=", email)),
    given: { keys: emails },
    shows: '.select("email as to")',
  },
  "a lookup with other filters, which does not select its key": {
    loop: (db) =>
      each(ids, (id) =>
        db
          .selectFrom("posts")
          .select(["id", "title"])
          .where((eb) => eb.and([eb("author_id", "=", id), eb("id", ">", 4)]))
          .where("id", "not in", [7, 8, 13])
          .where("title", "is not", null)
          .orderBy("id", "desc"),
      ),
    given: { ids, id: 4, idList: [7, 8, 13] },
    shows: '.select(["id", "title", "author_id"])',
    reshape: without("author_id"),
  },
  "a join whose key shares a name with a selected column": {
    loop: (db) =>
      each(ids, (id) =>
        db
          .selectFrom("users as u")
          .innerJoin("posts", "posts.author_id", "u.id")
          .leftJoin("comments", "comments.id", "posts.views")
          .select(["posts.id", "u.name", "body"])
          .where("u.id", "=", id),
      ),
    given: { ids },
    shows: '"u.id as idKey"',
    reshape: without("idKey"),
  },
  "a count for each key": {
    loop: (db) =>
      each(ids, (id) =>
        db
          .selectFrom("comments")
          .select((eb) => [eb.fn.countAll().as("total"), eb.fn.max("id").as("latest")])
          .where("author_id", "=", id),
      ),
    given: { ids },
    shows: '.groupBy("author_id")',
    reshape: without("author_id"),
  },
  "a key of two columns": {
    loop: (db) =>
      each(pairs, ({ post_id, author_id }) =>
        db.selectFrom("comments").selectAll().where("post_id", "=", post_id).where("author_id", "=", author_id),
      ),
    given: { keys: pairs },
    shows: "eb.or(keys.map(",
  },
  "the latest rows of each key": {
    loop: (db) =>
      each(ids, (id) =>
        db.selectFrom("posts").select("title").where("author_id", "=", id).orderBy("id", "desc").limit(2),
      ),
    given: { ids, limit: 2 },
    shows: "unionAll",
    reshape: without("author_id"),
  },
  "the latest rows for each row of an earlier query": {
    async loop(db) {
      const users = await db.selectFrom("users").select(["id", "name"]).orderBy("id").limit(6).execute();
      return each(users, ({ id }) =>
        db.selectFrom("posts").select("title").where("author_id", "=", id).orderBy("id", "desc").limit(2),
      );
    },
    given: { ids: [1, 2, 3, 4, 5, 6], limit: 2, pageSize: 6 },
    shows: (dialect) => (dialect === "postgres" ? "jsonArrayFrom(" : "unionAll"),
    reshape: (rows) => rows.flatMap((row) => row.posts ?? { title: row.title }),
  },
  "one row for each row of an earlier query": {
    async loop(db) {
      const comments = await db.selectFrom("comments").select("author_id").where("id", "<", 8).execute();
      return each(comments, ({ author_id }) => db.selectFrom("users").selectAll().where("id", "=", author_id).limit(1));
    },
    given: { id: 8, limit: 1 },
    shows: "jsonObjectFrom(",
    reshape: (rows) => rows.map((row) => row.users),
    on: ["postgres"],
  },
};

const newUsers = [8, 9, 10, 11, 12, 13].map((n) => ({ email: `user${n}@example.com`, name: `New ${n}` }));
const newPosts = ids.map((id) => ({ author_id: id, title: `It's ${id}` }));
const edits = ids.map((id) => ({ id, title: `Edit ${id}`, views: id * 10 }));

export const WRITES: Record<string, Scenario> = {
  inserts: {
    loop: (db) => each(newPosts, (post) => db.insertInto("posts").values(post)),
    given: { rows: newPosts },
    shows: ".values(rows)",
  },
  "inserts that skip conflicts and return a column": {
    loop: (db) =>
      each([...newUsers, ...newUsers.map((user) => ({ ...user, email: `x${user.email}` }))], (user) =>
        db
          .insertInto("users")
          .values(user)
          .onConflict((conflict) => conflict.column("email").doNothing())
          .returning("id"),
      ),
    given: { rows: [...newUsers, ...newUsers.map((user) => ({ ...user, email: `x${user.email}` }))] },
    shows: '.onConflict((conflict) => conflict.column("email").doNothing())\n  .returning("id")',
    on: ["postgres", "sqlite"],
  },
  deletes: {
    loop: (db) => each(ids, (id) => db.deleteFrom("comments").where("post_id", "=", id).where("author_id", "!=", 5)),
    given: { ids, authorId: 5 },
    shows: '.where("post_id", "in", ids)',
  },
  "updates to one value": {
    loop: (db) =>
      each(ids, (id) =>
        db
          .updateTable("posts")
          .set((eb) => ({ title: "Seen", views: eb("views", "+", 2) }))
          .where("id", "=", id),
      ),
    given: { ids, title: "Seen", amount: 2 },
    shows: '{ title, views: eb("views", "+", amount) }',
  },
  "updates to a value for each row": {
    loop: (db) =>
      each(edits, ({ id, title, views }) =>
        db.updateTable("posts").set({ title, views, author_id: 1 }).where("id", "=", id).where("id", "<", 9),
      ),
    given: { rows: edits, authorId: 1, id: 9 },
    shows: "sql`case ",
  },
  "increments by an amount for each row": {
    loop: (db) =>
      each(edits, ({ id, views }) =>
        db
          .updateTable("posts")
          .set((eb) => ({ views: eb("views", "-", views) }))
          .where("id", "=", id),
      ),
    given: { rows: edits },
    shows: "sql`case ",
  },
};

/** Loops that one statement of the printed kinds would not replace faithfully. */
export const UNWRITABLE: Record<string, Scenario["loop"]> = {
  "an OR": (db) =>
    each(ids, (id) =>
      db
        .selectFrom("posts")
        .selectAll()
        .where((eb) => eb("author_id", "=", id).or("views", "=", 1)),
    ),
  "a computed column": (db) =>
    each(ids, (id) => db.selectFrom("users").select(sql`upper(name)`.as("name")).where("id", "=", id)),
  "a range that varies with the key": (db) =>
    each(ids, (id) => db.selectFrom("posts").selectAll().where("author_id", "=", id).where("views", "<", id)),
  "a key that is not compared for equality": (db) =>
    each(ids, (id) => db.selectFrom("posts").selectAll().where("id", "=", 3).where("id", "!=", id)),
  "an offset for each key": (db) =>
    each(ids, (id) => db.selectFrom("posts").selectAll().where("author_id", "=", id).limit(1).offset(1)),
  "two filters that could be the key": (db) =>
    each(ids, (id) =>
      db
        .selectFrom("posts")
        .innerJoin("users", "users.id", "author_id")
        .select("title")
        .where("users.id", "=", 1)
        .where("posts.id", "=", id),
    ),
  "an increment of one row twice": (db) =>
    each([...ids, 2], (id) =>
      db
        .updateTable("posts")
        .set((eb) => ({ views: eb("views", "+", 1) }))
        .where("id", "=", id),
    ),
  "an update of the key": (db) =>
    each(ids, (id) =>
      db
        .updateTable("posts")
        .set({ author_id: id + 1 })
        .where("author_id", "=", id),
    ),
  "an upsert": (db) =>
    each(newUsers, (user) =>
      db
        .insertInto("users")
        .values(user)
        .onConflict((conflict) => conflict.column("email").doUpdateSet({ name: user.name })),
    ),
  "an insert of a computed value": (db) =>
    each(newPosts, (post) => db.insertInto("posts").values({ ...post, title: sql`upper(${post.title})` })),
};
