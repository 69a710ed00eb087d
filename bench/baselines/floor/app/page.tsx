'use client';

import { useSyncExternalStore } from 'react';

const never = () => () => {};

/** No session and no data: a row as soon as React is running. */
export default function Page() {
  const isHydrated = useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
  return (
    <table>
      <tbody>
        {isHydrated && (
          <tr>
            <td>Row</td>
          </tr>
        )}
      </tbody>
    </table>
  );
}
