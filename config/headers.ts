import type { Mode } from './environment';

export function securityHeaders(shellOrigins: string, mode: Mode) {
  const ancestors = ["'self'", ...shellOrigins.split(',')];
  // In development any local page may frame the module, so a wrong origin gets an explanation, not a blank frame.
  if (mode === 'development') ancestors.push('http://localhost:*', 'http://127.0.0.1:*');

  return Object.entries({
    'Content-Security-Policy': `frame-ancestors ${ancestors.join(' ')}`,
    'Strict-Transport-Security': 'max-age=63072000',
    'X-Content-Type-Options': 'nosniff',
    // The frame's URL names the organization, so no request gets more than the origin.
    'Referrer-Policy': 'strict-origin',
    // The marketplace asks for this header; 0 turns off a retired filter that itself leaked data.
    'X-XSS-Protection': '0',
  }).map(([key, value]) => ({ key, value }));
}
