import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { HostSync } from '@/components/hosts/HostSync';
import { ModuleFrame } from '@/components/ModuleFrame';
import { NoScripts } from '@/components/NoScripts';
import { ShellGate } from '@/components/ShellGate';
import { ShellAuthProvider } from '@/lib/shell-auth';
import manifest from '@/module.json';
// Next sends these with every page. Named here they join the layout's script, instead of being three more requests.
import './error';
import './global-error';
import './not-found';
import './globals.css';

export const metadata: Metadata = { title: manifest.name };

export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <NoScripts />
        <ShellAuthProvider>
          <ShellGate>
            <ModuleFrame>{children}</ModuleFrame>
          </ShellGate>
          <HostSync />
        </ShellAuthProvider>
      </body>
    </html>
  );
}
