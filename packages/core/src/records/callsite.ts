/** A line of the application's own source, or else of a dependency's. Lines and columns count from 1. */
export interface Callsite {
  file: string;
  line: number;
  column: number;
  function?: string;
  /** The package that the line is in, where no line of the application was on the stack. */
  dependency?: string;
}

export function isSameLine(a: Callsite, b: Callsite | undefined): boolean {
  return a.line === b?.line && a.file === b.file;
}
