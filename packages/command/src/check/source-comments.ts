import { isAbsolute, join } from "node:path";
import {
  type Finding,
  type IgnoreComment,
  type IgnoreComments,
  ignores,
  isIgnorable,
  linesOf,
  readIgnoreComments,
} from "@queryd/core";

/** The project's `queryd-ignore` comments. A process that ran without its sources has not applied them itself. */
export class SourceComments {
  readonly #root: string;
  readonly #files = new Map<string, IgnoreComments>();

  constructor(root: string) {
    this.#root = root;
  }

  readonly ignore = (finding: Finding): boolean =>
    isIgnorable(finding.signal) && this.#above(finding).some(({ comment }) => ignores(comment, finding.signal));

  /** Why each comment on the lines of a finding that fails does not ignore it. */
  mistakesAt(finding: Finding): string[] {
    const { signal } = finding;
    return this.#above(finding).map(({ file, comment }) => {
      const subject = `The queryd-ignore comment at ${file}:${comment.line}`;
      if (!isIgnorable(signal)) return `${subject} cannot ignore a ${signal}`;
      const fault = comment.signals.includes(signal) ? "gives no reason" : `does not name ${signal}`;
      return `${subject} ${fault}. Write: // queryd-ignore ${signal}: the reason`;
    });
  }

  #above(finding: Finding): { file: string; comment: IgnoreComment }[] {
    return linesOf(finding).flatMap(({ file, line }) =>
      (this.#commentsIn(file)?.get(line) ?? []).map((comment) => ({ file, comment })),
    );
  }

  #commentsIn(file: string): IgnoreComments | undefined {
    // A snapshot may come from anywhere, and names only the project's files.
    if (isAbsolute(file) || file.split(/[\\/]/).includes("..")) return undefined;
    const comments = this.#files.get(file) ?? readIgnoreComments(join(this.#root, file));
    this.#files.set(file, comments);
    return comments;
  }
}
