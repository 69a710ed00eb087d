import { ApiError, toResponse } from '../api-error';
import { createTables, TABLES_PATH } from '../data/tables';
import type { Member } from './membership';
import { sendAsRole } from './refused-write';
import { scopeRequest } from './scoped-request';

/** `useModuleApi`'s four functions for the server. They follow the proxy's rules, and go straight to Supabase. */
export const createScopedTables = (member: Member) =>
  createTables(async (path, options) => {
    const url = new URL(path, 'http://module');
    const table = url.pathname.slice(TABLES_PATH.length);
    try {
      const scoped = await scopeRequest(new Request(url, options), table, member.organizationId);
      return await sendAsRole(member, table, scoped, options?.signal);
    } catch (error) {
      if (error instanceof ApiError) return toResponse(error);
      throw error;
    }
  });
