import type { PostgrestFilterBuilder, PostgrestQueryBuilder } from '@supabase/postgrest-js';
import type { SupabaseClient } from '@supabase/supabase-js';
import type { Database } from '../database.types';

type Schema = Database['public'];
type Tables = Schema['Tables'];
type Loose = Record<string, unknown>;

/** One of this module's tables, or any other table of the platform. */
export type TableName = keyof Tables | (string & {});

export type Row<Name extends keyof Tables> = Tables[Name]['Row'];

export type NewRow<Name> = Name extends keyof Tables
  ? Omit<Tables[Name]['Insert'], 'organization_id'> & { organization_id?: string }
  : object;

export type Changes<Name> = Name extends keyof Tables ? Tables[Name]['Update'] : object;

export type Filters<Name> = Name extends keyof Tables ? Partial<Row<Name>> : Loose;

type Builder<Name> = Name extends keyof Tables
  ? PostgrestQueryBuilder<{ PostgrestVersion: '12' }, Schema, Tables[Name], Name>
  : ReturnType<SupabaseClient['from']>;

// Other tables get the types that an untyped Supabase client would give them.
export declare const untypedSelect: ReturnType<SupabaseClient['from']>['select'];

export type Rows<Name> = Name extends keyof Tables
  ? PostgrestFilterBuilder<
      { PostgrestVersion: '12' },
      Schema,
      Row<Name>,
      Row<Name>[],
      Name,
      Tables[Name]['Relationships']
    >
  : ReturnType<typeof untypedSelect<'*'>>;

/** All rows, ready to filter and await, whose `select` also takes `{ count, head }`. */
export type Query<Name> = Pick<Builder<Name>, 'select'> & Rows<Name>;
