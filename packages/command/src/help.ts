const INPUT = `An INPUT is a snapshot file, a folder of them, or a dashboard's URL. Several are merged.`;
const HEADER = `  -H, --header "NAME: VALUE"  Sent to dashboards. QUERYD_AUTHORIZATION sets the Authorization header.`;
const EXIT_CODES = "Exit codes: 0 for a pass, 1 for a failed check, 2 for bad usage or input.";

export const HELP = {
  queryd: `Usage: queryd COMMAND [OPTIONS]

  report INPUT...               Print the summary, or write HTML, JSON or CSV
  timeline INPUT... REQUEST_ID  Draw one request, or export it as a trace
  tail URL                      Follow a dashboard's requests and findings
  check INPUT...                Fail on new findings, and on routes that run more statements

${INPUT}
${EXIT_CODES}

Examples:
  QUERYD_SNAPSHOT_DIR=.queryd npm test
  queryd report .queryd --output report.html
  queryd check .queryd --baseline queryd-baseline.json
  queryd check --help`,

  report: `Usage: queryd report INPUT... [OPTIONS]

${INPUT}

      --format FORMAT         text, html, json or csv. Default: by the output's extension, or text.
      --table TABLE           What the CSV lists: statements (default), routes or findings
  -o, --output FILE           Write there instead of printing
${HEADER}

Examples:
  queryd report .queryd
  queryd report web-1.json web-2.json --output report.html
  queryd report http://localhost:3000/queryd --format csv --table routes`,

  timeline: `Usage: queryd timeline INPUT... REQUEST_ID [OPTIONS]

Draws the request, or the trace of that name. An INPUT is a snapshot file, a folder of them, or a dashboard's URL.

      --format FORMAT         text (default), or trace: Chrome trace events, for ui.perfetto.dev
  -o, --output FILE           Write there instead of printing
${HEADER}

Examples:
  queryd timeline http://localhost:3000/queryd req-42
  queryd timeline .queryd req-42 --format trace --output trace.json`,

  tail: `Usage: queryd tail URL [OPTIONS]

Prints a dashboard's requests and findings as they appear, until Ctrl-C.

      --interval SECONDS      How often to ask. Default: 2.
${HEADER}

Examples:
  queryd tail http://localhost:3000/queryd
  QUERYD_AUTHORIZATION="Bearer $TOKEN" queryd tail https://app.example.com/queryd`,

  check: `Usage: queryd check INPUT... [OPTIONS]

Fails on a finding that the baseline lacks, or a route that runs more statements a request than it did there.
With no baseline, every finding fails. To accept one in its place, write above its line or a caller's:
  // queryd-ignore n_plus_one: the reason
${INPUT}

      --baseline FILE         The baseline, or any snapshot, to compare with
      --update-baseline       Write the inputs to that file instead, accepting what they show
      --fail-on SEVERITY      The least that fails: info, warning (default) or critical
      --diff REF              Keep only the findings in files changed since a git ref
      --format FORMAT         text (default), json, markdown, or github: annotations for GitHub Actions
${HEADER}

${EXIT_CODES}

Examples:
  queryd check .queryd --baseline queryd-baseline.json --update-baseline
  queryd check .queryd --baseline queryd-baseline.json --format github
  queryd check .queryd --diff origin/main --fail-on critical`,
};
