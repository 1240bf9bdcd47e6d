import { createHash } from "node:crypto";
import type { Snapshot } from "@queryd/core";
import { pageBundle } from "./page-bundle.ts";

interface Assets {
  script: string;
  style: string;
  /** Allows that script and that style sheet, and nothing else. */
  policy: string;
}

let assets: Assets | undefined;

function loadAssets(): Assets {
  if (assets === undefined) {
    const { script, style } = pageBundle();
    const policy = [
      "default-src 'none'",
      `script-src ${hashOf(script)}`,
      `style-src ${hashOf(style)}`,
      // The empty icon, without which a browser asks the host for one.
      "img-src data:",
      "base-uri 'none'",
      "form-action 'none'",
      "require-trusted-types-for 'script'",
    ].join("; ");
    assets = { script, style, policy };
  }
  return assets;
}

/** The page that polls its own URL with the query `?snapshot`, and the policy header to serve it with. */
export function livePage(): { html: string; contentSecurityPolicy: string } {
  return {
    html: documentWith("", ""),
    contentSecurityPolicy: `${loadAssets().policy}; connect-src 'self'; frame-ancestors 'none'`,
  };
}

/** The page with its data and its policy inside. */
export function savedPage(snapshot: Snapshot): string {
  // With no "<", no text can close the element or open a comment in it.
  const json = JSON.stringify(snapshot).replaceAll("<", "\\u003c");
  return documentWith(
    `<meta http-equiv="Content-Security-Policy" content="${loadAssets().policy}">`,
    `<script type="application/json" id="snapshot">${json}</script>`,
  );
}

function documentWith(policyTag: string, dataTag: string): string {
  const { script, style } = loadAssets();
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">${policyTag}
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
<title>queryd</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<noscript>This page needs JavaScript. Without it, "queryd report" prints the same profile.</noscript>
<div id="page"></div>${dataTag}
<script>${script}</script>
</body>
</html>
`;
}

function hashOf(text: string): string {
  return `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
}
