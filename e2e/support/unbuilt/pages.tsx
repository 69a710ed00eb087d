import {
  AppRouterContext,
  type AppRouterInstance,
} from 'next/dist/shared/lib/app-router-context.shared-runtime';
import {
  PathnameContext,
  PathParamsContext,
  SearchParamsContext,
} from 'next/dist/shared/lib/hooks-client-context.shared-runtime';
import type { ComponentType } from 'react';
import { createRoot } from 'react-dom/client';
import { ModuleFrame } from '@/components/ModuleFrame';
import { ShellGate } from '@/components/ShellGate';
import { ShellAuthProvider } from '@/lib/shell-auth';
import { fileFinder } from './find-file';
import '@/app/globals.css';

type Page = ComponentType<{ params: Promise<object>; searchParams: Promise<object> }>;

const findPage = fileFinder(import.meta.glob<{ default: Page }>('/app/**/page.tsx'));
const root = createRoot(document.body);

function go(step: 'pushState' | 'replaceState', href: string) {
  history[step](null, '', href);
  scrollTo(0, 0);
  void show();
}

const router: AppRouterInstance = {
  push: (href) => go('pushState', href),
  replace: (href) => go('replaceState', href),
  back: () => history.back(),
  forward: () => history.forward(),
  refresh: () => void show(),
  prefetch() {},
  bfcacheId: '',
};

function refuse(pathname: string, cause: string): never {
  throw new Error(
    `${pathname} cannot be rendered without Next: ${cause}. For a build, import test from @/e2e/support/fixtures.`,
  );
}

/** Renders the address's page in the starter's providers. The module's layouts are left out: they may need Next's compiler. */
async function show() {
  const { pathname, searchParams } = new URL(location.href);
  const found = await findPage(pathname).catch((error) => refuse(pathname, String(error)));
  if (!found) throw new Error(`No page in app/ has the address ${pathname}.`);
  if (pathname !== location.pathname) return;

  const { file, params } = found;
  if (file.default.constructor.name === 'AsyncFunction') refuse(pathname, 'it is an async server component');
  root.render(
    <AppRouterContext value={router}>
      <PathnameContext value={pathname}>
        <PathParamsContext value={params}>
          <SearchParamsContext value={searchParams}>
            <ShellAuthProvider>
              <ShellGate>
                <ModuleFrame>
                  <file.default
                    key={pathname}
                    params={Promise.resolve(params)}
                    searchParams={Promise.resolve(Object.fromEntries(searchParams))}
                  />
                </ModuleFrame>
              </ShellGate>
            </ShellAuthProvider>
          </SearchParamsContext>
        </PathParamsContext>
      </PathnameContext>
    </AppRouterContext>,
  );
}

addEventListener('popstate', show);
void show();
