import type { ComponentChildren, VNode } from "preact";
import { useMemo } from "preact/hooks";
import { useRemembered } from "../state/use-place.ts";
import { Notice } from "./notice.tsx";
import { keyed, useFirst } from "./show-more.tsx";
import { percent, UNKNOWN } from "./words.ts";

const PAGE_SIZE = 100;

export interface Column<Row> {
  title: string;
  /** What it sorts by. */
  value(row: Row): number | string | undefined;
  cell(row: Row): ComponentChildren;
  isText?: boolean;
  /** Left out on a narrow screen. */
  isMinor?: boolean;
  /** Each figure has a bar, in proportion to the largest. */
  hasBar?: boolean;
}

export function figureColumn<Row>(
  title: string,
  value: (row: Row) => number | undefined,
  format: (value: number) => string,
  traits: Pick<Column<Row>, "isMinor" | "hasBar"> = {},
): Column<Row> {
  function cell(row: Row): ComponentChildren {
    const figure = value(row);
    return figure ? format(figure) : <span class="quiet">{figure ?? UNKNOWN}</span>;
  }
  return { title, value, cell, ...traits };
}

interface TableProps<Row> {
  /** The name under which its order is remembered. */
  name?: string;
  label: string;
  rows: readonly Row[];
  columns: readonly Column<Row>[];
  /** The title of the column that it starts sorted by, largest first. */
  sortedBy: string;
  identityOf(row: Row): string;
}

export function Table<Row>({ name, label, rows, columns, sortedBy, identityOf }: TableProps<Row>): VNode {
  const [order, setOrder] = useRemembered(name && `${name} order`, { title: sortedBy, isAscending: false });
  const sorted = useMemo(() => {
    const { value } = columns.find(({ title }) => title === order.title) as Column<Row>;
    const sign = order.isAscending ? 1 : -1;
    return rows
      .map((row) => ({ row, by: value(row) ?? -1 }))
      .sort((a, b) => (a.by === b.by ? 0 : a.by > b.by ? sign : -sign))
      .map(({ row }) => row);
  }, [rows, columns, order]);
  const [shown, more] = useFirst(sorted, PAGE_SIZE, name);
  if (rows.length === 0) return <Notice title="Nothing matches">Try fewer words.</Notice>;

  const largest = columns.map(({ hasBar, value }) =>
    hasBar ? rows.reduce((most, row) => Math.max(most, Number(value(row) ?? 0)), 0) : 0,
  );
  const sortBy = ({ title, isText = false }: Column<Row>): void =>
    setOrder({ title, isAscending: title === order.title ? !order.isAscending : isText });
  const direction = order.isAscending ? "ascending" : "descending";

  return (
    <>
      <table aria-label={label}>
        <thead>
          <tr>
            {columns.map((column) => (
              <th
                key={column.title}
                scope="col"
                class={classOf(column)}
                aria-sort={column.title === order.title ? direction : undefined}
              >
                <button type="button" onClick={() => sortBy(column)}>
                  {column.title}
                </button>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {keyed(shown, identityOf).map(([key, row]) => (
            <tr key={key}>
              {columns.map((column, index) => (
                <td key={column.title} class={classOf(column)}>
                  {column.cell(row)}
                  {column.hasBar && (
                    <span class="meter">
                      <span style={{ width: percent(Number(column.value(row) ?? 0), largest[index] ?? 0) }} />
                    </span>
                  )}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {more}
    </>
  );
}

function classOf<Row>({ isText, isMinor, hasBar }: Column<Row>): string {
  return [isText ? "text" : "figure", isMinor && "minor", hasBar && "metered"].filter(Boolean).join(" ");
}
