import { ApiError, toResponse } from '../api-error';
import { createTables, TABLES_PATH } from '../data/tables';
import type { Caller } from './membership';
import { scopeRequest } from './scoped-request';
import { fetchAsUser } from './upstream';

/** `useModuleApi`'s four functions for the server. They follow the proxy's rules, and go straight to Supabase. */
export const createScopedTables = ({ token, organizationId }: Caller) =>
  createTables(async (path, options) => {
    const url = new URL(path, 'http://module');
    const table = url.pathname.slice(TABLES_PATH.length);
    try {
      const scoped = await scopeRequest(new Request(url, options), table, organizationId);
      return await fetchAsUser(token, scoped.path, { ...scoped.init, signal: options?.signal });
    } catch (error) {
      if (error instanceof ApiError) return toResponse(error);
      throw error;
    }
  });
