/** Something that setup can remove. */
export interface Part {
  /** Files and folders, by the start of their path. */
  paths: string[];
  dependencies?: string[];
  scripts?: string[];
}
