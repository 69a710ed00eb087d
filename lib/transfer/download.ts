import type { Locale } from '../appearance';
import { checkDownload } from '../frame/check-download';
import type { Table } from '../tables/table';

export const userZone = () => Intl.DateTimeFormat().resolvedOptions().timeZone;

/** The table's title, with nothing in it that a file system would refuse. */
export const fileNameOf = ({ title }: Table, locale: Locale) =>
  title[locale]
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu)
    ?.join('-') ?? 'export';

/** Saves a file. If the host's sandbox forbids that, the page says so. */
export function download(name: string, content: Blob) {
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(content),
    download: name,
  });
  checkDownload(() => link.click());
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
