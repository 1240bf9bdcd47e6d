import { type Case, viaPrisma, viaSQL } from "./case.ts";

/** Statements that an index may help, and that can go without advice. They are shown, and not scored. */
// biome-ignore format: a table
export const borderline: Case[] = [
  viaPrisma("latest value", (p) => p.order.aggregate({ _max: { createdAt: true } }), "orders (created_at)"),
  viaPrisma("long IN list", (p) => p.order.findMany({ where: { customerId: { in: Array.from({ length: 100 }, (_, n) => n * 7) } } }), "orders (customer_id)"),
  viaSQL("count by a cast to a date", "SELECT count(*) FROM orders WHERE created_at::date = '2026-06-01'", "orders (date(created_at))"),
];
