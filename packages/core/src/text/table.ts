import type { Colour, Screen } from "./printable.ts";
import { fit, inert, widthOf } from "./terminal.ts";

export interface Column<Row> {
  title: string;
  /** `width` is the room that is left, which matters only to the last column. */
  cell(row: Row, width: number): string;
  colour?: Colour;
  /** On a narrow screen, the column with the highest number goes first. One with none always stays. */
  spare?: number;
}

const GAP = "  ";
const MIN_TEXT_WIDTH = 40;

/** Figures aligned right, then one column of text that takes the rest of the line. Empty columns are left out. */
export function table<Row>(rows: readonly Row[], columns: readonly Column<Row>[], screen: Screen): string[] {
  let figures = columns
    .slice(0, -1)
    .map((column) => {
      const cells = rows.map((row) => column.cell(row, screen.width));
      return { ...column, cells, width: Math.max(column.title.length, ...cells.map(widthOf)) };
    })
    .filter(({ cells }) => cells.some((cell) => cell !== ""));
  const room = (): number => figures.reduce((left, { width }) => left - width - GAP.length, screen.width);

  for (const column of figures.filter(({ spare }) => spare).sort((a, b) => (b.spare ?? 0) - (a.spare ?? 0))) {
    if (room() < MIN_TEXT_WIDTH) figures = figures.filter((kept) => kept !== column);
  }

  const text = columns.at(-1) as Column<Row>;
  const textWidth = Math.max(room(), 1);
  const header = [...figures.map(({ title, width }) => title.padStart(width)), fit(text.title, textWidth)];
  const body = rows.map((row, index) => [
    ...figures.map(({ cells, width, colour }) => {
      const cell = (cells[index] ?? "").padStart(width);
      return colour ? screen.paint(colour, cell) : cell;
    }),
    fit(inert(text.cell(row, textWidth)), textWidth),
  ]);
  return [screen.paint("dim", header.join(GAP)), ...body.map((cells) => cells.join(GAP))];
}
