import { sql } from "kysely";
import { type Case, viaKysely, viaPrisma, viaSQL } from "./case.ts";

const day = { gte: new Date("2026-06-01"), lt: new Date("2026-06-02") };
const email = "c77@example.com";
const BY_CUSTOMER = "orders (customer_id)";

/** Statements that an index makes faster. */
// biome-ignore format: a table
export const helped: Case[] = [
  viaPrisma("foreign key", (p) => p.order.findMany({ where: { customerId: 77 } }), BY_CUSTOMER),
  viaPrisma("findFirst with no match", (p) => p.customer.findFirst({ where: { email: "none" } }), "customers (email)"),
  viaPrisma("IN list", (p) => p.order.findMany({ where: { customerId: { in: [3, 5, 8] } } }), BY_CUSTOMER),
  viaPrisma("rare enum value", (p) => p.order.findMany({ where: { status: "disputed" } }), "orders (status)"),
  viaPrisma("date range", (p) => p.order.findMany({ where: { createdAt: day } }), "orders (created_at)"),
  viaPrisma("rare NULL", (p) => p.order.findMany({ where: { shippedAt: null } }), "orders (shipped_at)"),
  viaPrisma("count", (p) => p.order.count({ where: { customerId: 77 } }), BY_CUSTOMER),
  viaPrisma("equality and range", (p) => p.order.findMany({ where: { total: { gt: 5000 }, customerId: 77 } }), "orders (customer_id, total)"),
  viaPrisma("newest page", (p) => p.order.findMany({ orderBy: { createdAt: "desc" }, take: 20, skip: 20 }), "orders (created_at)"),
  viaPrisma("one customer's newest", (p) => p.order.findMany({ where: { customerId: 77 }, orderBy: { createdAt: "desc" }, take: 5 }), "orders (customer_id, created_at)"),
  viaPrisma("mixed directions", (p) => p.order.findMany({ orderBy: [{ total: "desc" }, { createdAt: "asc" }], take: 10 }), "orders (total DESC, created_at)"),
  viaPrisma("take, down the primary key", (p) => p.order.findMany({ where: { customerId: 77 }, take: 15 }), "orders (customer_id, id)"),
  viaPrisma("relation filter", (p) => p.customer.findMany({ where: { id: { lt: 4 }, orders: { some: {} } } }), BY_CUSTOMER),
  viaPrisma("updateMany", (p) => p.order.updateMany({ where: { customerId: 77 }, data: { total: { increment: 0 } } }), BY_CUSTOMER),
  viaPrisma("deleteMany", (p) => p.order.deleteMany({ where: { createdAt: { lt: new Date("2025-01-01") } } }), "orders (created_at)"),
  viaKysely("two equalities", (db) => db.selectFrom("customers").selectAll().where("country", "=", "C1").where("name", "=", "Name 77"), "customers (name, country)"),
  viaKysely("function over a column", (db) => db.selectFrom("customers").selectAll().where(sql`lower(email)`, "=", email), "customers (lower(email))"),
  viaKysely("join key", (db) => db.selectFrom("customers as c").innerJoin("orders as o", "o.customer_id", "c.id").select("o.total").where("c.id", "<", 5), BY_CUSTOMER),
  viaKysely("left join and group", (db) => db.selectFrom("customers as c").leftJoin("orders as o", "o.customer_id", "c.id").select(["c.id", (e) => e.fn.sum("o.total").as("spent")]).where("c.id", "in", [3, 5]).groupBy("c.id"), BY_CUSTOMER),
  viaKysely("equality beside a wildcard", (db) => db.selectFrom("orders").selectAll().where("note", "like", "%a%").where("customer_id", "=", 77), BY_CUSTOMER),
  viaKysely("CTE", (db) => db.with("mine", (q) => q.selectFrom("orders").selectAll()).selectFrom("mine").selectAll().where("total", "=", 77), "orders (total)"),
  viaKysely("weak index in use", (db) => db.selectFrom("orders").selectAll().where("shop_id", "=", 3).where("total", "=", 77), "orders (total, shop_id)"),
  viaKysely("sort after an indexed filter", (db) => db.selectFrom("orders").selectAll().where("shop_id", "=", 1).orderBy("total", "desc").limit(10), "orders (shop_id, total)"),
  viaKysely("keyset page", (db) => db.selectFrom("orders").selectAll().where("created_at", "<", day.lt).orderBy("created_at", "desc").limit(20), "orders (created_at)"),
  viaSQL("correlated subquery", "SELECT (SELECT sum(total) FROM orders WHERE customer_id = c.id) FROM customers c WHERE id < 6", BY_CUSTOMER),
  viaSQL("lateral newest", "SELECT o.id FROM customers c, LATERAL (SELECT id FROM orders WHERE customer_id = c.id ORDER BY created_at DESC LIMIT 1) o WHERE c.id < 6", "orders (customer_id, created_at)"),
  viaSQL("IN subquery", "SELECT * FROM orders WHERE customer_id IN (SELECT id FROM customers WHERE id < 5)", BY_CUSTOMER),
  viaSQL("BETWEEN", "SELECT * FROM orders WHERE total BETWEEN 100 AND 120", "orders (total)"),
  viaSQL("OR on one column", "SELECT * FROM orders WHERE total = 5 OR total = 9", "orders (total)"),
  viaSQL("through a view", "SELECT * FROM sales WHERE buyer = 77", BY_CUSTOMER),
  viaSQL("partitioned table", "SELECT * FROM events WHERE actor = 77", "events (actor)"),
  viaPrisma("rare value, oldest first", (p) => p.order.findMany({ where: { status: "disputed" }, orderBy: { createdAt: "asc" }, take: 10 }), "orders (status, created_at)"),
  viaPrisma("common value, newest first", (p) => p.order.findMany({ where: { status: "shipped" }, orderBy: { createdAt: "desc" }, take: 10 }), "orders (status, created_at)"),
  viaPrisma("grouped, for one customer", (p) => p.order.groupBy({ by: ["status"], where: { customerId: 77 }, _count: true }), BY_CUSTOMER),
  viaPrisma("equality beside NOT", (p) => p.order.findMany({ where: { customerId: 77, NOT: { status: "paid" } } }), BY_CUSTOMER),
  viaKysely("row lock", (db) => db.selectFrom("orders").selectAll().where("customer_id", "=", 77).forUpdate(), BY_CUSTOMER),
  viaSQL("array of keys", "SELECT * FROM orders WHERE customer_id = ANY ('{3,5,8}'::int[])", BY_CUSTOMER),
  viaSQL("EXISTS with no match", "SELECT EXISTS (SELECT 1 FROM customers WHERE email = 'none')", "customers (email)"),
  viaSQL("value from a subquery", "SELECT * FROM orders WHERE customer_id = (SELECT id FROM customers WHERE id = 77)", BY_CUSTOMER),
  viaSQL("cast to a date", "SELECT id FROM orders WHERE created_at::date = '2026-06-01'", "orders (date(created_at))"),
  viaSQL("row comparison page", "SELECT * FROM orders WHERE (created_at, id) < ('2026-06-01', 5) ORDER BY created_at DESC, id DESC LIMIT 20", "orders (created_at, id)"),
  viaSQL("interval", "SELECT count(*) FROM orders WHERE created_at > timestamp '2027-01-01' - interval '1 day'", "orders (created_at)"),
  viaSQL("newest with a joined name", "SELECT o.id, c.name FROM orders o JOIN customers c ON c.id = o.customer_id ORDER BY o.created_at DESC LIMIT 10", "orders (created_at)"),
  viaSQL("UNION of two lookups", "SELECT id FROM orders WHERE total = 5 UNION SELECT id FROM orders WHERE total = 9", "orders (total)"),
  viaSQL("bare max", "SELECT max(created_at) FROM orders", "orders (created_at)"),
  viaSQL("max of a common value", "SELECT max(total) FROM orders WHERE status = 'shipped'", "orders (status, total)"),
  viaPrisma("nulls last", (p) => p.order.findMany({ orderBy: { shippedAt: { sort: "desc", nulls: "last" } }, take: 10 }), "orders (shipped_at DESC NULLS LAST)"),
  viaSQL("window over one customer", "SELECT rank() OVER (ORDER BY total) FROM orders WHERE customer_id = 77", BY_CUSTOMER),
];
