/** What PostgREST's `select` parameter can say. */
export type SelectItem = { kind: 'star' } | Count | Field | Embed;

export interface Count {
  kind: 'count';
  alias?: string;
  cast?: string;
}

export interface Field {
  kind: 'field';
  alias?: string;
  name: string;
  jsonPath: JsonStep[];
  cast?: string;
  aggregate?: { name: string; cast?: string };
}

export type JsonStep = { arrow: '->' | '->>' } & ({ key: string } | { index: string });

export interface Embed {
  kind: 'embed';
  isSpread: boolean;
  alias?: string;
  /** A table, or a foreign key or its column. */
  name: string;
  hint?: string;
  join?: 'inner' | 'left';
  items: SelectItem[];
}
