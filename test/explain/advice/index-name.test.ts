import { expect, it } from "vitest";
import { indexName } from "../../../packages/core/src/features/signals/advice/index-name.ts";

function table(name: string, ...taken: string[]) {
  return { schema: undefined, name, rowCount: 0, columns: [], indexes: taken.map((name) => ({ name, keys: [] })) };
}

it("names an index as Prisma would", () => {
  expect(indexName(table("Post"), [{ column: "authorId" }, { column: "views" }])).toBe("Post_authorId_views_idx");
});

it.each(["t", "é", "😀"])("keeps long names of %s whole, apart and within 63 bytes", (letter) => {
  const names = ["a", "b"].map((column) => indexName(table(letter.repeat(60)), [{ column }]));
  expect(new Set(names).size).toBe(2);
  for (const name of names) {
    expect(Buffer.byteLength(name)).toBeLessThanOrEqual(63);
    expect(Buffer.from(name).toString()).toBe(name);
  }
});

it("takes no name that an index of the table has", () => {
  const keys = [{ column: "a" }];
  const second = indexName(table("t", "T_A_IDX"), keys);
  const third = indexName(table("t", "t_a_idx", second), keys);
  expect(new Set(["t_a_idx", second, third]).size).toBe(3);
});

it("tells directions apart", () => {
  const named = (descending: boolean) => indexName(table("t"), [{ column: "a" }, { column: "b", descending }]);
  expect(named(true)).not.toBe(named(false));
});
