import { tables } from '../data/browser-tables';
import { moduleFetch } from '../shell/client';
import type { ListSource } from './list';
import { createMatchFinder } from './matches';
import { findTable } from './registry';

/** The organization's rows, for the screens. */
export const source: ListSource = { ...tables, findTable, findMatches: createMatchFinder(moduleFetch) };
