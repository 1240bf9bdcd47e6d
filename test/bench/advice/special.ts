import { type Case, viaKysely, viaPrisma } from "./case.ts";

/** Statements that need a trigram or pattern index, or one on each side of an OR. */
// biome-ignore format: a table
export const special: Case[] = [
  viaPrisma("special: contains", (p) => p.order.findMany({ where: { note: { contains: "abcd" } } }), "orders (note)"),
  viaPrisma("special: startsWith", (p) => p.order.findMany({ where: { note: { startsWith: "abc" } } }), "orders (note)"),
  viaPrisma("special: insensitive", (p) => p.customer.findMany({ where: { email: { equals: "C7777@example.com", mode: "insensitive" } } }), "customers (email)"),
  viaPrisma("special: OR across columns", (p) => p.order.findMany({ where: { OR: [{ customerId: 7 }, { total: 7 }] } }), "orders (customer_id) and orders (total)"),
  viaKysely("special: sorted search", (db) => db.selectFrom("orders").selectAll().where("note", "ilike", "%abcde%").orderBy("total").limit(10), "orders (note)"),
];
