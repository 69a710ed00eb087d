import { moduleFetch } from '../shell/client';
import type { Source } from './read';
import { findTable } from './registry';

/** The organization's rows, for the screens. */
export const source: Source = { send: moduleFetch, findTable };
