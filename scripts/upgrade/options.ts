export interface UpgradeOptions {
  /** The module's, as an absolute path. */
  folder: string;
  isDryRun: boolean;
}

export type Upgrade = (options: UpgradeOptions) => Promise<void>;
