/** What the user was doing on a page. */
export interface Work {
  path: string;
  values: Record<string, string | boolean>;
  focused?: string;
  scrollY: number;
  /** The `data-opens` of the control that opened what is on the page, and the file if that control picks one. */
  opened?: { key: string; file?: { name: string; dataUrl: string } };
}
