import { lazy, Suspense, type ComponentType } from 'react';

/** A component that is downloaded when it is first shown, and shows nothing until then. Lighter than `next/dynamic`. */
export function onDemand<Props extends object>(load: () => Promise<ComponentType<Props>>) {
  const Loaded = lazy(async () => ({ default: await load() }));
  return function OnDemand(props: Props) {
    return (
      <Suspense>
        <Loaded {...props} />
      </Suspense>
    );
  };
}
