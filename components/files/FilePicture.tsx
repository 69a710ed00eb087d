import { useQuery } from '@tanstack/react-query';
import { useCallback, useState } from 'react';
import type { StoredFile } from '@/lib/database.types';
import { isPicture, readFile } from '@/lib/files/read';

/** The preview of a file that is a picture. For any other, or one that cannot be drawn, it is nothing. */
export function FilePicture({ file, className }: { file: StoredFile; className?: string }) {
  const [broken, setBroken] = useState<Blob>();
  // A path's content never changes.
  const { data: content } = useQuery({
    queryKey: ['file', file.path],
    queryFn: () => readFile(file),
    enabled: isPicture(file),
    staleTime: Infinity,
    gcTime: 30_000,
  });
  const show = useCallback(
    (image: HTMLImageElement) => {
      const url = URL.createObjectURL(content!);
      image.src = url;
      return () => URL.revokeObjectURL(url);
    },
    [content],
  );

  if (!content || content === broken) return null;
  return (
    // eslint-disable-next-line @next/next/no-img-element -- Next's server cannot fetch a private file.
    <img
      ref={show}
      alt={file.name}
      className={`rounded-lg border border-line ${className}`}
      onError={() => setBroken(content)}
    />
  );
}
