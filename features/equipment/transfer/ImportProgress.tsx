import { useLocale, useMessages } from '@/hooks/useAppearance';
import { writeText } from './csv/cells';
import type { Rejection } from './csv/parse';
import { csvFormat } from './csv/write';
import { download } from './download';
import type { JobSummary } from '@/lib/jobs/summary';
import { commonMessages } from '@/components/messages';
import { Button } from '@/components/ui/Button';
import { Table } from '@/components/ui/Table';
import { transferMessages } from './messages';

const SHOWN_REJECTIONS = 10;

interface ImportProgressProps {
  job: JobSummary;
  report: Rejection[];
  ignoredColumns?: string[];
  cancel: () => void;
  dismiss: () => void;
}

export function ImportProgress({ job, report, ignoredColumns, cancel, dismiss }: ImportProgressProps) {
  const t = useMessages(transferMessages);
  const common = useMessages(commonMessages);
  const locale = useLocale();
  const number = (value: number) => value.toLocaleString(locale);
  const isRunning = job.status === 'running';
  const outcome = [
    t.outcome(number(job.written), number(job.reported)),
    job.done < job.total && t.unread(number(job.total - job.done)),
    job.message,
  ];

  function downloadReport() {
    const format = csvFormat(locale);
    const lines = report.map(({ line, column, reason }) =>
      format.line([line, writeText(column), writeText(t.reasons[reason])]),
    );
    download(
      'rejected-rows.csv',
      new Blob([format.header([t.report.line, t.report.column, t.report.reason]), ...lines]),
    );
  }

  return (
    <section aria-label={t.import} className="card grid grid-cols-1 gap-3 p-4">
      <div className="flex flex-wrap items-center gap-2">
        <div className="mr-auto wrap-anywhere">
          <p role="status" className="font-medium">
            {t.status[job.status]}
          </p>
          <p className="text-muted tabular-nums">
            {isRunning ? t.progress(number(job.done), number(job.total)) : outcome.filter(Boolean).join(' ')}
          </p>
          {ignoredColumns && <p className="text-warning">{t.ignored(ignoredColumns.join(', '))}</p>}
        </div>
        {report.length > 0 && <Button onClick={downloadReport}>{t.report.download}</Button>}
        <Button onClick={isRunning ? cancel : dismiss}>{isRunning ? common.cancel : common.close}</Button>
      </div>
      {isRunning && <progress aria-label={t.import} value={job.done} max={job.total} />}
      {report.length > 0 && (
        <Table
          rows={report.slice(0, SHOWN_REJECTIONS).map((rejection) => ({ ...rejection, id: rejection.line }))}
          columns={[
            { title: t.report.line, cell: ({ line }) => line },
            { title: t.report.column, cell: ({ column }) => column },
            { title: t.report.reason, cell: ({ reason }) => t.reasons[reason] },
          ]}
        />
      )}
    </section>
  );
}
