// Written for this test in the way of shadcn's own items: Radix's parts, a `data-slot`, and shadcn's class names.
const BUTTON = `import { cva } from 'class-variance-authority';
import type { ComponentProps } from 'react';
import { cn } from '@/lib/utils';

const looks = cva('h-9 rounded-md px-4', {
  variants: {
    look: {
      solid: 'bg-primary text-primary-foreground',
      outlined: 'border bg-background hover:bg-accent',
      alarming: 'bg-destructive dark:bg-secondary',
    },
  },
});

export function Button({ look = 'solid', className, ...props }: ComponentProps<'button'> & { look?: 'solid' | 'outlined' | 'alarming' }) {
  return <button type="button" data-slot="button" className={cn(looks({ look }), className)} {...props} />;
}
`;

const PARTS = `'use client';

import { cn } from 'cn';
import { ChevronDownIcon } from 'lucide-react';
import { DropdownMenu, Popover, Select, Tooltip } from 'radix-ui';
import type { ComponentProps } from 'react';
import { Button } from '@/registry/new-york-v4/ui/button';

const FLOATING = 'z-50 rounded-md border bg-popover p-1 text-popover-foreground';
const SIZES = Array.from({ length: 12 }, (_, index) => 'Size ' + (index + 1));

export function Panel({ className, ...props }: ComponentProps<'section'>) {
  return <section data-slot="panel" className={cn('bg-muted p-4 text-muted-foreground', className)} {...props} />;
}

export function FloatingParts({ onPick }: { onPick: (value: string) => void }) {
  return (
    <div className="flex flex-wrap gap-2">
      <Select.Root onValueChange={onPick}>
        <Select.Trigger asChild><Button aria-label="Size"><ChevronDownIcon /></Button></Select.Trigger>
        <Select.Portal>
          <Select.Content data-slot="select-content" position="popper" className={FLOATING}>
            {SIZES.map((size) => <Select.Item key={size} value={size}><Select.ItemText>{size}</Select.ItemText></Select.Item>)}
          </Select.Content>
        </Select.Portal>
      </Select.Root>
      <DropdownMenu.Root>
        <DropdownMenu.Trigger asChild><Button>Actions</Button></DropdownMenu.Trigger>
        <DropdownMenu.Portal>
          <DropdownMenu.Content data-slot="menu-content" className={FLOATING}>
            <DropdownMenu.Item className="focus:bg-accent" onSelect={() => onPick('Archive')}>Archive</DropdownMenu.Item>
          </DropdownMenu.Content>
        </DropdownMenu.Portal>
      </DropdownMenu.Root>
      <Popover.Root>
        <Popover.Trigger asChild><Button>Note</Button></Popover.Trigger>
        <Popover.Portal>
          <Popover.Content data-slot="popover-content" className={FLOATING}>
            <input aria-label="Text" onChange={({ target }) => onPick(target.value)} />
          </Popover.Content>
        </Popover.Portal>
      </Popover.Root>
      <Tooltip.Provider delayDuration={0}>
        <Tooltip.Root>
          <Tooltip.Trigger asChild><Button>Hint</Button></Tooltip.Trigger>
          <Tooltip.Portal>
            <Tooltip.Content data-slot="tooltip-content" className={FLOATING}>A hint</Tooltip.Content>
          </Tooltip.Portal>
        </Tooltip.Root>
      </Tooltip.Provider>
    </div>
  );
}
`;

export const ITEM = {
  name: 'samples',
  type: 'registry:ui',
  files: Object.entries({ button: BUTTON, parts: PARTS }).map(([name, content]) => ({
    path: `registry/new-york-v4/ui/${name}.tsx`,
    type: 'registry:ui',
    content,
  })),
  // shadcn's sidebar brings colours of its own in this way.
  cssVars: { light: { sidebar: 'hsl(0 100% 50%)' }, dark: { sidebar: 'hsl(120 100% 50%)' } },
};

/** An author's page with the added components beside the module's own. */
export const PAGE = `'use client';

import { useState } from 'react';
import { Button as OwnButton } from '@/components/ui/Button';
import { Modal } from '@/components/ui/Modal';
import { Button } from '@/features/shadcn/ui/button';
import { FloatingParts, Panel } from '@/features/shadcn/ui/parts';

export default function SamplesPage() {
  const [isOpen, setIsOpen] = useState(false);
  const [picked, setPicked] = useState('');
  return (
    <>
      <h1>Samples</h1>
      <Panel aria-label="Panel">
        <Button>Solid</Button>
        <Button look="outlined">Outlined</Button>
        <Button look="alarming">Alarming</Button>
        <OwnButton tone="primary" onClick={() => setIsOpen(true)}>Open</OwnButton>
      </Panel>
      <p data-testid="variable" className="bg-sidebar" style={{ color: 'var(--chart-2)' }}>{picked}</p>
      <hr data-testid="released" className="border bg-accent text-muted" />
      <hr data-testid="released dot" className="bg-muted" />
      {isOpen ? (
        <Modal title="Form" action="Save" onSubmit={async () => true} onClose={() => setIsOpen(false)}>
          <FloatingParts onPick={setPicked} />
        </Modal>
      ) : (
        <FloatingParts onPick={setPicked} />
      )}
    </>
  );
}
`;
