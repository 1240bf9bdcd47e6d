import type { Session } from "../../../../plans/session.ts";

const SETTING = "explain_json_format_version";

/**
 * MySQL 9.5 and later give JSON plans in a second format, which has no plan for a write to one table. No hint chooses
 * the format, so the session's setting is changed for the moment, and put back.
 */
export async function inFirstFormat<Result>(session: Session, work: () => Promise<Result>): Promise<Result> {
  const [setting] = await session.query(`SHOW SESSION VARIABLES LIKE '${SETTING}'`);
  const version = Number(setting?.Value ?? 1);
  if (version === 1) return work();
  await session.query(`SET SESSION ${SETTING} = 1`);
  try {
    return await work();
  } finally {
    await session.query(`SET SESSION ${SETTING} = ${version}`);
  }
}
