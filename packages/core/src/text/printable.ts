const ANSI = { bold: [1, 22], dim: [2, 22], red: [31, 39], yellow: [33, 39], green: [32, 39] } as const;
const DEFAULT_WIDTH = 120;

export type Colour = keyof typeof ANSI;

/** Where text is about to be printed. */
export interface Screen {
  readonly width: number;
  paint(colour: Colour, text: string): string;
}

export function screenOf(stream: { columns?: number }, wantsColour: boolean): Screen {
  const coloured = wantsColour && !process.env.NO_COLOR;
  return {
    width: stream.columns || Number(process.env.COLUMNS) || DEFAULT_WIDTH,
    paint: (colour, text) => (coloured ? `\x1b[${ANSI[colour][0]}m${text}\x1b[${ANSI[colour][1]}m` : text),
  };
}

/** Gives plain data a printed form for the REPL and `console.log`. JSON, spreading and equality do not see it. */
export function printsAs<T extends object>(data: T, print: (data: T, screen: Screen) => string): T {
  return Object.defineProperty(data, Symbol.for("nodejs.util.inspect.custom"), {
    value: (_depth: number, options?: { colors?: boolean }) =>
      print(data, screenOf(process.stdout, options?.colors === true)),
  });
}
