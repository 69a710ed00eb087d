export interface SetupOptions {
  id?: string;
  name?: string;
  host?: string;
  'no-example'?: boolean;
  yes?: boolean;
}

export type SetupRun = (options: SetupOptions) => Promise<void>;
