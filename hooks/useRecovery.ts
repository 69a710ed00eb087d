import { useEffect, useState } from 'react';

/** For an error page. A chunk that failed to load stays failed for React, so only a reload mends that. */
export function useRecovery(error: unknown) {
  const needsReload = (error as Error | null)?.name === 'ChunkLoadError' && 'frameReload' in globalThis;
  const [givenUpOn, setGivenUpOn] = useState<unknown>();

  useEffect(() => {
    if (needsReload) void frameReload.recover().then(() => setGivenUpOn(error));
  }, [needsReload, error]);

  async function reload() {
    setGivenUpOn(undefined);
    await frameReload.recover(true);
    setGivenUpOn(error);
  }

  return { isRecovering: needsReload && givenUpOn !== error, reload: needsReload ? reload : undefined };
}
