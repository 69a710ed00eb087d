export interface Finding {
  /** `skipped` means that nothing was learned. */
  status: 'passed' | 'failed' | 'skipped';
  /** The migration, table or aspect, where a check has several. */
  subject?: string;
  message: string;
  /** The file or setting in which to mend a fault. */
  edit?: string;
}

export const passed = (message: string): Finding => ({ status: 'passed', message });
export const failed = (message: string, edit: string): Finding => ({ status: 'failed', message, edit });
export const skipped = (message: string): Finding => ({ status: 'skipped', message });
