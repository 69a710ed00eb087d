// What Bridgewise documents, as types. The embed kit shares them.

/** A prompt, or a label `t` and its prompt `q`. */
export type BridgewiseExample = string | { t: string; q: string };

/** The frame's query, but for `accessToken`. */
export interface BridgewiseParameters {
  sessionId?: string;
  userId?: string;
  mode?: 'light' | 'dark';
  actionType?: 'default' | 'prevent' | 'external';
  identifier?: string;
  identifierType?: string;
  'bridget.q'?: string;
  'bridget.examples'?: BridgewiseExample[];
  'teaser.examples'?: BridgewiseExample[];
}

export interface BridgewiseTrade {
  id: 'trade';
  action: 'confirm' | 'cancel';
  instrument: { id: string | number; name: string; symbol: string; type: string };
}

/** Each event's `data`, by its `type`. */
export interface BridgewiseEvents {
  load: { height: number };
  resize: { height: number };
  success: { height: number };
  error: { message: string; status: number; data?: unknown; height: number };
  click: BridgewiseTrade | ({ id: string } & Record<string, unknown>);
  hover: { id: string } & Record<string, unknown>;
  navigate: { href: string };
  'security-select': { ticker: string; exchange: string; type: string };
  'bridget-teaser-trigger': { message: string; companyId: string | number; primaryTickerSymbol: string };
}
