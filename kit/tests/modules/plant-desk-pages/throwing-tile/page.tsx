'use client';

import { Dashboard, Figure, Grid } from '@/components/dashboard';
import { useAccess } from '@/hooks/useAccess';

/** An author's own tile, which throws once the session is there, until the test sets `isMended`. */
function OwnTile() {
  if (useAccess().role && !('isMended' in window)) throw new Error('The tile is broken.');
  return <p>The tile works.</p>;
}

export default function Page() {
  return (
    <Dashboard title="Throwing">
      <Grid>
        <OwnTile />
        <Figure table="mymodule_items" title="Items" />
      </Grid>
    </Dashboard>
  );
}
