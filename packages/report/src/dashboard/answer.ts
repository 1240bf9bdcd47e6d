export interface Answer {
  status: number;
  type: "text/html" | "text/plain" | "application/json";
  body: string | Buffer;
  headers?: Record<string, string>;
}

const PROTECTIONS = {
  "cache-control": "no-store",
  "content-security-policy": "default-src 'none'; frame-ancestors 'none'",
  "cross-origin-resource-policy": "same-origin",
  "referrer-policy": "no-referrer",
  "x-content-type-options": "nosniff",
  "x-frame-options": "DENY",
};

export function headersOf({ type, body, headers }: Answer): Record<string, string> {
  return {
    ...PROTECTIONS,
    ...headers,
    "content-type": `${type}; charset=utf-8`,
    "content-length": String(Buffer.byteLength(body)),
  };
}

export function text(status: number, line: string): Answer {
  return { status, type: "text/plain", body: `${line}\n` };
}
