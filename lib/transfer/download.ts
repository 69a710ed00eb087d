import type { Locale } from '../appearance';
import type { Table } from '../tables/table';

export const userZone = () => Intl.DateTimeFormat().resolvedOptions().timeZone;

/** The table's title, with nothing in it that a file system would refuse. */
export const fileNameOf = ({ title }: Table, locale: Locale) =>
  title[locale]
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu)
    ?.join('-') ?? 'export';

export function download(name: string, content: Blob) {
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(content),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
