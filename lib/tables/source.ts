import { tables } from '../data/browser-tables';
import type { Source } from './read';
import { findTable } from './registry';

/** The organization's rows, for the screens. */
export const source: Source = { ...tables, findTable };
