// Stands in for `next/server`, whose own `after` and `connection` work only inside Next.
export { NextRequest, NextResponse, userAgent } from 'next/server.js';

export function after(task: Promise<unknown> | (() => unknown)) {
  if (typeof task === 'function') setImmediate(task);
}

export async function connection() {}
