import { expect } from '@playwright/test';

// The generated module's listing allows five items on the free plan. The `orders` fixture adds one.

export const codes = (count: number, prefix = 'A') =>
  Array.from({ length: count }, (_, index) => ({ code: `${prefix}${index}` }));

export const csvOf = (rows: { code: string }[]) => `code\n${rows.map(({ code }) => code).join('\n')}`;

export const OVER_LIMIT = {
  code: 'PT402',
  message: expect.stringContaining('5 items (max_items)'),
  details: 'max_items=5',
};
