export const DIALECTS = ["postgres", "mysql", "sqlite"] as const;

/** The SQL dialect that a text is written in. MariaDB is `"mysql"`; libsql is `"sqlite"`. */
export type Dialect = (typeof DIALECTS)[number];
