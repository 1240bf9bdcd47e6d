export function quoteName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

export function quoteTable(schema: string | undefined, name: string): string {
  return schema === undefined ? quoteName(name) : `${quoteName(schema)}.${quoteName(name)}`;
}

/** The `E` form reads the same whatever `standard_conforming_strings` is. */
export function quoteText(text: string): string {
  return `E'${text.replace(/['\\]/g, "$&$&")}'`;
}
