import { cellsOf } from "../../../loops/values.ts";

const SAMPLED_ROWS = 200;
const MAX_ROWS = 50_000;
/** Two lists of six items each are 36 rows joined, and 12 apart. */
const MIN_GAIN = 3;

type Row = Readonly<Record<string | number, unknown>>;

/** Whether the rows pair each item of one list with each item of another, and would be far fewer if read apart. */
export function areCombinations(all: readonly unknown[]): boolean {
  const rows = all.slice(0, MAX_ROWS) as Row[];
  const step = Math.ceil(rows.length / SAMPLED_ROWS);
  // The column that best tells rows apart is taken for the key of one list, and the best among the rows of one of
  // its items for the key of another.
  const first = mostVaried(rows.filter((_, index) => index % step === (Math.floor(index / step) * 7) % step));
  if (first === undefined) return false;
  const byItem = new Map<unknown, Row[]>();
  for (const row of rows) {
    const item = identityOf(row[first]);
    if (!byItem.get(item)?.push(row)) byItem.set(item, [row]);
    if (byItem.size * MIN_GAIN > rows.length) return false;
  }
  const largest = [...byItem.values()].reduce((a, b) => (b.length > a.length ? b : a)).slice(0, SAMPLED_ROWS);
  const second = mostVaried(largest);
  // Rows that are the same throughout have no key selected, and tell nothing.
  const distinctRows = new Set(largest.map((row) => cellsOf(row).map(identityOf).join()));
  if (second === undefined || distinctRows.size * 2 < largest.length) return false;

  // Items of one parent all meet the same items of the other list.
  const partnerLists = new Map<string, number>();
  for (const group of byItem.values()) {
    const partners = new Set(group.map((row) => identityOf(row[second])));
    partnerLists.set([...partners].sort().join(), partners.size);
  }
  const rowsApart = [...partnerLists.values()].reduce((sum, size) => sum + size, byItem.size);
  return partnerLists.size * 2 <= byItem.size && rowsApart * MIN_GAIN <= rows.length;
}

function mostVaried(rows: readonly Row[]): string | undefined {
  let best: { column: string | undefined; size: number } = { column: undefined, size: 1 };
  for (const column of Object.keys(rows[0] ?? {})) {
    const { size } = new Set(rows.map((row) => identityOf(row[column])));
    if (size > best.size) best = { column, size };
  }
  return best.column;
}

/** Each cell of JSON or bytes is an object of its own, which would make every row look different. */
function identityOf(cell: unknown): unknown {
  if (cell instanceof Date) return cell.getTime();
  return typeof cell === "object" ? null : cell;
}
