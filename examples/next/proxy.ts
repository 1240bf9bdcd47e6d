import { type NextRequest, NextResponse } from "next/server";

export function proxy(request: NextRequest): NextResponse {
  const isLatest = request.nextUrl.pathname === "/latest";
  return isLatest ? NextResponse.rewrite(new URL("/archive/12", request.url)) : NextResponse.next();
}
