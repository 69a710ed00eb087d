// The platform's documented root layout: no script, no gate and no frame.
import type { ReactNode } from 'react';
import { ThemeProvider } from '@/components/ThemeProvider';
import { ShellAuthProvider } from '@/lib/shell-auth';
import { Providers } from './providers';

export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html lang="pl" className="dark">
      <body>
        <ShellAuthProvider>
          <Providers>
            <ThemeProvider>{children}</ThemeProvider>
          </Providers>
        </ShellAuthProvider>
      </body>
    </html>
  );
}
