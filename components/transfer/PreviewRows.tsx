import { useLocale, useMessages } from '@/hooks/useAppearance';
import { formatValue } from '@/lib/tables/format';
import type { Table } from '@/lib/tables/table';
import type { Preview } from '@/lib/transfer/outcome';
import { reportMessages } from './messages';
import { previewMessages } from './preview-messages';
import { Rejections } from './Rejections';

const CELL = 'max-w-64 truncate px-3 py-2';

/** The first rows as they will be stored, and the first of those that will not be. */
export function PreviewRows({ table, shown }: { table: Table; shown: Preview }) {
  const t = useMessages(previewMessages);
  const report = useMessages(reportMessages);
  const locale = useLocale();
  const fields = table.fields.filter(({ name }) => shown.columns.some(({ field }) => field === name));

  return (
    <>
      {shown.accepted.length > 0 && (
        <div className="grid grid-cols-1 gap-2">
          <h3 className="font-semibold">{t.accepted}</h3>
          <section aria-label={t.accepted} tabIndex={0} className="card overflow-x-auto">
            <table className="w-full text-left tabular-nums">
              <thead className="text-xs text-muted">
                <tr>
                  {[report.line, ...fields.map(({ label }) => label[locale])].map((title, index) => (
                    <th key={index} className={`${CELL} font-medium first:w-0`}>
                      {title}
                    </th>
                  ))}
                </tr>
              </thead>
              <tbody>
                {shown.accepted.map(({ line, values }) => (
                  <tr key={line} className="border-t border-line">
                    <td className={`${CELL} text-muted`}>{line}</td>
                    {fields.map((field) => (
                      <td key={field.name} className={CELL}>
                        {formatValue(field, values[field.name], locale) || (
                          <span className="text-muted">–</span>
                        )}
                      </td>
                    ))}
                  </tr>
                ))}
              </tbody>
            </table>
          </section>
        </div>
      )}
      {shown.rejected.length > 0 && (
        <section aria-label={t.rejected} className="grid grid-cols-1 gap-2">
          <h3 className="font-semibold">{t.rejected}</h3>
          <Rejections table={table} rejections={shown.rejected} />
          <p className="text-muted">{t.rejectedHelp}</p>
        </section>
      )}
    </>
  );
}
