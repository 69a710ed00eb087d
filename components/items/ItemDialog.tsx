import { useMessages } from '@/hooks/useAppearance';
import type { Item, ItemFields } from '@/lib/items/list';
import { Dialog } from '../ui/Dialog';
import { Field } from '../ui/Field';
import { itemMessages } from './messages';

interface ItemDialogProps {
  item?: Item;
  onSave: (fields: ItemFields) => Promise<unknown>;
  onClose: () => void;
}

function readFields(form: FormData): ItemFields {
  const text = (name: keyof ItemFields) => String(form.get(name)).trim() || null;
  return {
    name: text('name') ?? '',
    serial_number: text('serial_number'),
    location: text('location'),
    cost: text('cost') === null ? null : Number(text('cost')),
    installed_on: text('installed_on'),
  };
}

export function ItemDialog({ item, onSave, onClose }: ItemDialogProps) {
  const t = useMessages(itemMessages);
  const field = (name: keyof ItemFields) => ({
    name,
    label: t.fields[name],
    defaultValue: item?.[name] ?? '',
  });

  return (
    <Dialog
      title={item ? t.edit(item.name) : t.add}
      action="save"
      onSubmit={(form) => onSave(readFields(form))}
      onClose={onClose}
    >
      <Field {...field('name')} required pattern=".*\S.*" maxLength={200} />
      <Field {...field('serial_number')} maxLength={100} />
      <Field {...field('location')} maxLength={200} />
      <div className="grid gap-4 sm:grid-cols-2">
        <Field {...field('cost')} type="number" step="0.01" max="9999999999.99" />
        <Field {...field('installed_on')} type="date" max="9999-12-31" />
      </div>
    </Dialog>
  );
}
