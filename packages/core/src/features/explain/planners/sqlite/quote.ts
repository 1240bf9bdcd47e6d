// Names are quoted as the standard has it, which Postgres follows too.
export { quoteName, quoteTable } from "../postgres/quote.ts";

export function quoteText(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}
