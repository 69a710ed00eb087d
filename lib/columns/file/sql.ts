import type { SqlType } from '../interfaces/sql';
import { seedFile } from './seed';

export const fileSql: SqlType = {
  recognise: ({ checks }) =>
    checks.some((check) => /^\w+_internal\.is_file\(/.test(check)) ? {} : undefined,
  readDefault: () => undefined,
  typescriptType: 'StoredFile',
  // A value must be uploaded first, so this is only a name for the upload.
  sample: () => crypto.randomUUID().slice(0, 8),
  seed: seedFile,
  generated: {
    names: ['file'],
    declare: () => 'jsonb',
    check: ({ internal, quoted }) => `${internal}.is_file(${quoted})`,
    after: ({ internal, table }) => `call ${internal}.hold_files('public.${table}');`,
    indexes: [],
    canBeUnique: false,
  },
};
