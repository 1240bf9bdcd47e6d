/** A line of the application's own source. Lines and columns count from 1. */
export interface Callsite {
  file: string;
  line: number;
  column: number;
  function?: string;
}
