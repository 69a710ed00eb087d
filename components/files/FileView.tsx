import { useLocale } from '@/hooks/useAppearance';
import type { StoredFile } from '@/lib/database.types';
import { FileLink } from './FileLink';
import { FilePicture } from './FilePicture';
import { formatSize } from './messages';

/** A file on a row's page: its preview, its name and its size. */
export function FileView({ file }: { file: StoredFile }) {
  const locale = useLocale();
  return (
    <div className="grid grid-cols-1 justify-items-start gap-2">
      <FilePicture file={file} className="max-h-56 max-w-full" />
      <div className="flex max-w-full items-center gap-2 *:first:min-w-0">
        <FileLink file={file} />
        <span className="shrink-0 text-xs text-muted">{formatSize(file.size, locale)}</span>
      </div>
    </div>
  );
}
