import { abbreviateSQL, type Dialect, formatSQL, tokenize } from "@queryd/core/browser";
import type { ComponentChildren, VNode } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";

const COLOURED = new Set(["keyword", "string", "number", "parameter", "variable", "comment"]);
/** Past this, colour would cost an element for each of tens of thousands of tokens. */
const MAX_COLOURED_LENGTH = 20_000;
const LINE_WIDTH = 100;
const FEEDBACK_MS = 2000;

interface SqlProps {
  sql: string;
  dialect?: Dialect;
}

function highlight(sql: string, dialect: Dialect): ComponentChildren[] {
  const pieces: ComponentChildren[] = [];
  let copiedUpTo = 0;
  for (const { type, text, start } of tokenize(sql.slice(0, MAX_COLOURED_LENGTH), dialect)) {
    // Normalised text has `?` for each value in Postgres too, where the lexer calls it an operator.
    const colour = text === "?" ? "parameter" : type;
    if (!COLOURED.has(colour)) continue;
    pieces.push(sql.slice(copiedUpTo, start), <span class={`sql-${colour}`}>{text}</span>);
    copiedUpTo = start + text.length;
  }
  return [...pieces, sql.slice(copiedUpTo)];
}

/** A statement on one line, without its dull parts. */
export function SqlLine({ sql, dialect = "postgres", width = LINE_WIDTH }: SqlProps & { width?: number }): VNode {
  return useMemo(
    () => <code title={sql}>{highlight(abbreviateSQL(sql.slice(0, MAX_COLOURED_LENGTH), width), dialect)}</code>,
    [sql, dialect, width],
  );
}

/** The whole statement, a clause to a line. */
export function SqlBlock({ sql, dialect = "postgres" }: SqlProps): VNode {
  return useMemo(
    () => <CodeBlock what="statement">{highlight(formatSQL(sql, dialect), dialect)}</CodeBlock>,
    [sql, dialect],
  );
}

/** SQL to run, exactly as it was written. */
export function SqlFix({ sql, dialect = "postgres" }: SqlProps): VNode {
  return <CodeBlock what="SQL">{highlight(sql, dialect)}</CodeBlock>;
}

export function CodeBlock({ what, children }: { what: string; children: ComponentChildren }): VNode {
  const code = useRef<HTMLPreElement>(null);
  const [outcome, setOutcome] = useState<string>();
  useEffect(() => {
    if (outcome === undefined) return;
    const timer = setTimeout(() => setOutcome(undefined), FEEDBACK_MS);
    return () => clearTimeout(timer);
  }, [outcome]);

  return (
    <div class="code">
      <pre ref={code}>{children}</pre>
      <button type="button" aria-live="polite" onClick={async () => setOutcome(await copy(code.current as Element))}>
        {outcome ?? "Copy"}
        <span class="unseen"> {what}</span>
      </button>
    </div>
  );
}

async function copy(element: Element): Promise<string> {
  try {
    await navigator.clipboard.writeText(element.textContent);
    return "Copied";
  } catch {
    // A page served over plain HTTP has no clipboard API.
    getSelection()?.selectAllChildren(element);
    return document.execCommand("copy") ? "Copied" : "Selected";
  }
}
