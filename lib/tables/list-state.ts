import { isUuid } from '../uuid';
import type { Field, Table } from './table';

/** What a list shows. The address holds it as `?q=pump&sort=-due_on&status=open&page=2`. */
export interface ListState {
  search: string;
  /** A field's name, with a minus before it for descending order. Empty for newest first. */
  sort: string;
  /** By field: a choice, an id, `yes` or `no`, or days as `2026-01-01..2026-03-31` with either end optional. */
  filters: Record<string, string>;
  /** Counted from 0. */
  page: number;
}

export const WHOLE_LIST: ListState = { search: '', sort: '', filters: {}, page: 0 };
export const MAX_SEARCH_LENGTH = 200;

// The list's own parameters, the export's, and those that a host puts in the frame's address.
const TAKEN_PARAMETERS = ['q', 'sort', 'page', 'format', 'locale', 'zone', 'org_id', 'mode', 'jwt'];

export const filterParameter = (column: string) =>
  TAKEN_PARAMETERS.includes(column) ? `_${column}` : column;

export const isFilterable = ({ kind }: Field) =>
  ['choice', 'reference', 'boolean', 'date', 'timestamp'].includes(kind);

// PostgREST cannot embed a table in itself over a key of two columns, so it cannot sort by that name.
export const isSortable = (table: Table, { kind, refersTo }: Field) =>
  kind !== 'other' && kind !== 'file' && refersTo?.table !== table.name;

export const listParameters = ({ fields }: Table) => [
  'q',
  'sort',
  'page',
  ...fields.filter(isFilterable).map(({ name }) => filterParameter(name)),
];

export function splitRange(range = '') {
  const [from = '', to = from] = range.split('..');
  return { from, to };
}

export const isDay = (text: string) => text >= '1000' && new Date(text).toJSON()?.slice(0, 10) === text;

function isValidFilter({ kind, choices }: Field, text: string) {
  if (kind === 'choice') return choices?.includes(text);
  if (kind === 'reference') return isUuid(text);
  if (kind === 'boolean') return text === 'yes' || text === 'no';
  const ends = Object.values(splitRange(text)).filter(Boolean);
  return ends.length > 0 && ends.every(isDay);
}

export function sortOf(table: Table, sort: string) {
  const isDescending = sort.startsWith('-');
  const field = table.fields.find(({ name }) => name === sort.slice(Number(isDescending)));
  return field && isSortable(table, field) ? { field, isDescending } : undefined;
}

/** Anyone can edit an address, so what makes no sense for this table is left out. */
export function readListState(table: Table, address: URLSearchParams): ListState {
  const filters: ListState['filters'] = {};
  for (const field of table.fields.filter(isFilterable)) {
    const text = address.get(filterParameter(field.name));
    if (text && isValidFilter(field, text)) filters[field.name] = text;
  }
  const sort = address.get('sort') ?? '';
  const page = Number(address.get('page'));
  return {
    search: (address.get('q') ?? '').replaceAll('\0', '').trim().slice(0, MAX_SEARCH_LENGTH),
    sort: sortOf(table, sort) ? sort : '',
    filters,
    page: Number.isInteger(page) && page > 1 && page < 1e7 ? page - 1 : 0,
  };
}

/** The address with this state in it. Parameters that are not the list's stay. */
export function writeListState(table: Table, state: ListState, address: URLSearchParams): URLSearchParams {
  const next = new URLSearchParams(address);
  for (const name of listParameters(table)) next.delete(name);
  if (state.search) next.set('q', state.search);
  if (state.sort) next.set('sort', state.sort);
  for (const [column, text] of Object.entries(state.filters)) {
    if (text) next.set(filterParameter(column), text);
  }
  if (state.page > 0) next.set('page', String(state.page + 1));
  return next;
}
