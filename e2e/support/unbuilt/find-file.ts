import { normalizeAppPath } from 'next/dist/shared/lib/router/utils/app-paths.js';
import { getRouteMatcher } from 'next/dist/shared/lib/router/utils/route-matcher.js';
import { getRouteRegex } from 'next/dist/shared/lib/router/utils/route-regex.js';
import { getSortedRoutes } from 'next/dist/shared/lib/router/utils/sorted-routes.js';

/** Gives the function that finds the file of app/ for a path, with its parameters, by Next's own rules. */
export function fileFinder<File>(files: Record<string, () => Promise<File>>) {
  const byPattern = new Map(
    Object.entries(files).map(([path, load]) => [normalizeAppPath(path.replace(/^\/app|\.\w+$/g, '')), load]),
  );
  const patterns = getSortedRoutes([...byPattern.keys()]);
  return async (pathname: string) => {
    for (const pattern of patterns) {
      const params = getRouteMatcher(getRouteRegex(pattern))(pathname);
      if (params) return { file: await byPattern.get(pattern)!(), params };
    }
  };
}
