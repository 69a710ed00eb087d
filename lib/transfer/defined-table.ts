import { ApiError } from '../api-error';
import { definedTables } from '../tables/registry';

/** The table that a route's address names. Only one with a definition is imported and exported. */
export function requireDefinedTable(name: string) {
  const table = definedTables().find((defined) => defined.name === name);
  if (!table) throw new ApiError(404, 'not_found', 'This module defines no table of that name.');
  return table;
}
