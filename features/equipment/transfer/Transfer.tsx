import { useMutation } from '@tanstack/react-query';
import { useRef, useState } from 'react';
import { useLocale, useMessages } from '@/hooks/useAppearance';
import { useJob } from '@/hooks/useJob';
import { useAnnounceChange } from '@/hooks/useSharedChanges';
import { ApiError, expectOk } from '@/lib/api-error';
import type { Rejection } from './csv/parse';
import { CHOICES, MAX_FILE_BYTES, type Choices, type Question } from './csv/refusal';
import { download } from './download';
import { moduleFetch } from '@/lib/shell/client';
import { Button } from '@/components/ui/Button';
import { ErrorNotice } from '@/components/ui/Notice';
import { ImportProgress } from './ImportProgress';
import { transferMessages } from './messages';

export default function Transfer() {
  const onImported = useAnnounceChange('items');
  const t = useMessages(transferMessages);
  const locale = useLocale();
  const picker = useRef<HTMLInputElement>(null);
  const [picked, setPicked] = useState<{ file: File; choices: Choices }>();
  const importing = useJob<Rejection>('import-items', onImported);
  const { job, start } = importing;

  const exporting = useMutation({
    async mutationFn() {
      const response = await expectOk(await moduleFetch(`/api/items/export?locale=${locale}`));
      // Read whole before it is saved, so that a broken export never becomes a file.
      download('equipment.csv', await response.blob());
    },
  });

  function send(file: File, choices: Choices = {}) {
    setPicked({ file, choices });
    start.reset();
    if (file.size <= MAX_FILE_BYTES)
      start.mutate({ url: `/api/items/import?${new URLSearchParams(choices)}`, body: file });
  }

  const question = (Object.keys(CHOICES) as Question[]).find(
    (name) => start.error instanceof ApiError && start.error.code === `ambiguous_${name}`,
  );
  const isTooLarge = picked && picked.file.size > MAX_FILE_BYTES;
  const refusal = isTooLarge ? new Error(t.tooLarge) : !question && start.error;
  const ignoredColumns =
    job?.id === start.data?.id ? (start.data?.ignoredColumns as string[] | undefined) : undefined;

  return (
    <>
      <input
        ref={picker}
        hidden
        type="file"
        accept=".csv,.tsv,.txt"
        onChange={({ target }) => {
          if (target.files?.[0]) send(target.files[0]);
          // So that the same file can be picked again once it is mended.
          target.value = '';
        }}
      />
      <Button disabled={start.isPending || job?.status === 'running'} onClick={() => picker.current?.click()}>
        {t.import}
        {start.isPending && '…'}
      </Button>
      <Button disabled={exporting.isPending} onClick={() => exporting.mutate()}>
        {t.export}
        {exporting.isPending && '…'}
      </Button>

      <div className="grid w-full grid-cols-1 gap-4 empty:hidden">
        {exporting.error && <ErrorNotice error={exporting.error} onRetry={() => exporting.mutate()} />}
        {refusal && <ErrorNotice error={refusal} />}
        {importing.error && <ErrorNotice error={importing.error} onRetry={importing.retry} />}
        {question && picked && (
          <div role="alert" className="card flex flex-wrap gap-2 p-4">
            <p className="w-full font-medium">{t.questions[question]}</p>
            <p className="w-full text-muted wrap-anywhere">
              {start.error?.message.replace(/ Choose \S+ or \S+$/, '')}
            </p>
            {CHOICES[question].map((choice) => (
              <Button
                key={choice}
                onClick={() => send(picked.file, { ...picked.choices, [question]: choice })}
              >
                {t.choices[choice]}
              </Button>
            ))}
          </div>
        )}
        {job && <ImportProgress {...importing} job={job} ignoredColumns={ignoredColumns} />}
      </div>
    </>
  );
}
