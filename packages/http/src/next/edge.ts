/** Next.js builds instrumentation.ts for its edge runtime too, where there is no Node.js server to follow. */
export function register(): void {}
