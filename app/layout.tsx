import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { HostSync } from '@/components/hosts/HostSync';
import { ModuleFrame } from '@/components/ModuleFrame';
import { ShellGate } from '@/components/ShellGate';
import { ShellAuthProvider } from '@/lib/shell-auth';
import manifest from '@/module.json';
import './globals.css';

export const metadata: Metadata = { title: manifest.name };

export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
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
