export function quoteName(name: string): string {
  return `\`${name.replaceAll("`", "``")}\``;
}

/** Hex reads the same in every `sql_mode`. The catalogue's names are in `utf8`. */
export function quoteText(text: string): string {
  return `_utf8 X'${Buffer.from(text).toString("hex")}'`;
}

/** Matches a table in a view of `information_schema`, in the form that lets the server open no other. */
export function isTable(schema: string | undefined, name: string): string {
  return `TABLE_SCHEMA = ${schema === undefined ? "DATABASE()" : quoteText(schema)} AND TABLE_NAME = ${quoteText(name)}`;
}
