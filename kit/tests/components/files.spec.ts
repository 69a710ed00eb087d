import { readFileSync } from 'node:fs';
import { adminClient } from '@/e2e/support/supabase';
import { pickFile } from '@/e2e/support/transfer';
import { orThrow } from '@/lib/data/tables';
import { componentTest as test, expect, formIn, names } from '../modules/generated';

const REMARKS = 'mymodule_remarks';
const NAME = 'Instrukcja żółta #1.txt';
const DOWNLOADS = '**/storage/v1/object/authenticated/mymodule_files/*/*';
const UPLOADS = '**/storage/v1/object/mymodule_files/*/*';
const CORS = { 'Access-Control-Allow-Origin': '*' };
const text = (name, content = name) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
const PICTURE = { name: 'shell.png', mimeType: 'image/png', buffer: readFileSync('docs/document.png') };

function fileForm(app) {
  const form = formIn(app);
  const shown = (name) => form.dialog.getByRole('button', { name: `Download ${name}` });
  async function attach(file) {
    await form.field('Photo').setInputFiles(file);
    await expect(shown(file.name)).toBeVisible();
  }
  async function save() {
    await form.press('Save');
    await expect(form.dialog).toHaveCount(0);
  }
  return { ...form, shown, attach, save };
}

async function openHolder(openModule, organization) {
  const photo = await organization.upload({ name: 'old.txt' });
  const [row] = await organization.insert(REMARKS, [{ title: 'Dent', photo }]);
  const app = await openModule({ page: '/remarks' });
  await app.getByRole('button', { name: 'Edit Dent' }).click();
  return { app, photo, row, ...fileForm(app) };
}

test('pick, download under the original name, replace with a picture, remove: each old file goes', async ({
  openModule,
  organization,
  page,
}) => {
  const app = await openModule({ page: '/remarks', user: 'member' });
  const { field, press, attach, save, dialog } = fileForm(app);
  const storedPath = async () => (await organization.rows(REMARKS))[0].photo?.path;
  await app.getByRole('button', { name: 'Add' }).click();
  await field('Title').fill('Dent');
  await attach(text('first try.txt'));
  await attach(text(NAME, 'Zażółć'));
  await save();
  await expect.poll(organization.files).toEqual([await storedPath()]);

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    app.getByRole('button', { name: `Download ${NAME}` }).click(),
  ]);
  expect([download.suggestedFilename(), readFileSync(await download.path(), 'utf8')]).toEqual([
    NAME,
    'Zażółć',
  ]);
  await page.emulateMedia({ media: 'print' });
  await expect(app.getByText(NAME)).toBeVisible();
  await page.emulateMedia({ media: 'screen' });

  await app.getByRole('link', { name: 'Dent' }).click();
  await app.getByRole('button', { name: 'Edit', exact: true }).click();
  await attach(PICTURE);
  await expect(dialog.getByRole('img', { name: 'shell.png' })).toBeVisible();
  await save();
  await expect
    .poll(() => app.getByRole('img', { name: 'shell.png' }).evaluate((image) => image.naturalWidth))
    .toBeGreaterThan(500);
  await expect.poll(organization.files).toEqual([await storedPath()]);

  await app.getByRole('button', { name: 'Edit', exact: true }).click();
  await press('Remove');
  await save();
  expect(await storedPath()).toBeUndefined();
  await expect.poll(organization.files).toEqual([]);
});

test('a dropped file larger than a Vercel request shows its progress, and cannot be saved half way', async ({
  openModule,
  organization,
  context,
  page,
}) => {
  const { dialog, press, shown, save } = await openHolder(openModule, organization);
  const frame = await context.newCDPSession(page);
  const throttle = (uploadThroughput) =>
    frame.send('Network.emulateNetworkConditions', {
      offline: false,
      latency: 0,
      downloadThroughput: -1,
      uploadThroughput,
    });
  const drop = (...files) =>
    dialog.locator('[data-part=drop]').evaluate((zone, files) => {
      const dataTransfer = new DataTransfer();
      for (const name of files)
        dataTransfer.items.add(new File([new Uint8Array(6_000_000)], name, { type: 'application/pdf' }));
      zone.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    }, files);
  await frame.send('Network.enable');
  await throttle(50_000);

  await drop('a.pdf', 'b.pdf');
  await expect(dialog.getByRole('alert')).toHaveText('This field takes one file.');
  await drop('manual.pdf');
  await expect
    .poll(() => dialog.getByRole('progressbar').evaluate(({ value }) => value > 0 && value < 1))
    .toBe(true);
  await press('Save');
  await expect(dialog.getByRole('alert')).toHaveText('Photo has not finished uploading.');
  await dialog.locator('[data-part=drop]').getByRole('button', { name: 'Cancel' }).click();
  await expect(shown('old.txt')).toBeVisible();

  await throttle(-1);
  await drop('manual.pdf');
  await expect(shown('manual.pdf')).toBeVisible();
  await save();
  expect(await organization.rows(REMARKS)).toMatchObject([
    { photo: { name: 'manual.pdf', size: 6_000_000 } },
  ]);
});

test('a file past the bucket’s limits is refused before it is sent, and by Storage if the limits are unknown', async ({
  openModule,
  organization,
  context,
  allowErrors,
}) => {
  let sent = 0;
  context.on('request', (request) => {
    if (request.method() === 'POST' && request.url().includes('/storage/')) sent++;
  });
  const { app, dialog, field, shown, photo } = await openHolder(openModule, organization);
  const page = { name: 'page.html', mimeType: 'text/html', buffer: Buffer.from('<p>') };
  await field('Photo').setInputFiles(page);
  await expect(dialog.getByRole('alert')).toContainText(
    '“page.html” is of a type that cannot be uploaded. These can: PNG, JPEG',
  );
  await field('Photo').evaluate((input) => {
    const chosen = new DataTransfer();
    chosen.items.add(new File([new Uint8Array(25_000_001)], 'huge.txt', { type: 'text/plain' }));
    input.files = chosen.files;
    input.dispatchEvent(new Event('change', { bubbles: true }));
  });
  await expect(dialog.getByRole('alert')).toHaveText(
    '“huge.txt” is too large (25.1 MB). The limit is 25 MB.',
  );
  await expect(shown('old.txt')).toBeVisible();
  expect(sent).toBe(0);

  allowErrors(/storage\/v1/);
  await formIn(app).press('Cancel');
  await context.route('**/storage/v1/bucket/*', (route) => route.abort());
  await openModule({ page: '/remarks' });
  await app.getByRole('button', { name: 'Edit Dent' }).click();
  await field('Photo').setInputFiles(page);
  await expect(dialog.getByRole('alert')).toHaveText('“page.html” is of a type that cannot be uploaded.');
  expect(await organization.files()).toEqual([photo.path]);
});

test('a HEIC photo is taken, whatever type the browser gives it', async ({ openModule, organization }) => {
  const { field, shown, save } = await openHolder(openModule, organization);
  await expect(field('Photo')).toHaveAttribute('accept', /,\.heic,/);
  for (const [name, type] of Object.entries({ 'photo.heic': 'image/heif', 'IMG_0001.HEIC': '' })) {
    await field('Photo').evaluate(
      (input, [name, type]) => {
        const chosen = new DataTransfer();
        chosen.items.add(new File(['photo'], name, { type }));
        input.files = chosen.files;
        input.dispatchEvent(new Event('change', { bubbles: true }));
      },
      [name, type],
    );
    await expect(shown(name)).toBeVisible();
  }
  await save();
  expect(await organization.rows(REMARKS)).toMatchObject([{ photo: { type: 'image/heic' } }]);
});

test('a download renews a token that Storage refuses, and Supabase’s own 402 is no plan limit', async ({
  openModule,
  organization,
  context,
  page,
  allowErrors,
}) => {
  allowErrors(/storage\/v1/);
  const { dialog, field, shown } = await openHolder(openModule, organization);
  const answerOnce = (address, status, json) =>
    context.route(address, (route) => route.fulfill({ status, json, headers: CORS }), { times: 1 });
  await answerOnce(DOWNLOADS, 400, { statusCode: '403', message: '"exp" claim timestamp check failed' });
  const [download] = await Promise.all([page.waitForEvent('download'), shown('old.txt').click()]);
  expect(readFileSync(await download.path(), 'utf8')).toBe('sample');

  await answerOnce(UPLOADS, 402, { message: 'Service for this project is restricted' });
  await field('Photo').setInputFiles(text('new.txt'));
  await expect(dialog.getByRole('alert')).toContainText('was not uploaded. The database is not available.');
});

test('a failed upload or save leaves the row its old file, and a discarded form leaves no new one', async ({
  openModule,
  organization,
  context,
  allowErrors,
}) => {
  allowErrors(/storage\/v1/, /409/);
  await organization.insert(REMARKS, [{ title: 'Taken' }]);
  const { dialog, field, press, attach, shown, photo } = await openHolder(openModule, organization);
  await context.route(UPLOADS, (route) => route.abort(), { times: 1 });
  await field('Photo').setInputFiles(text('new.txt'));
  await expect(dialog.getByRole('alert')).toContainText(
    '“new.txt” was not uploaded. The server did not answer.',
  );
  await expect(shown('old.txt')).toBeVisible();

  await attach(text('new.txt'));
  await field('Title').fill('Taken');
  await press('Save');
  await expect(dialog.getByRole('alert')).toHaveText('Title is already taken.');
  expect(await organization.files()).toHaveLength(2);
  await press('Cancel');
  await press('Discard');
  await expect.poll(organization.files).toEqual([photo.path]);
  expect(await organization.rows(REMARKS, 'title')).toMatchObject([
    { title: 'Dent', photo },
    { title: 'Taken' },
  ]);
});

test('a deleted row’s file goes: at once from a screen, and otherwise when a list is next opened', async ({
  openModule,
  organization,
  platform,
}) => {
  const { app, field, press, dialog, row } = await openHolder(openModule, organization);
  await orThrow(adminClient(platform.supabaseUrl).from(REMARKS).delete().eq('id', row.id));
  await field('Mood').fill('late');
  await press('Save');
  // Saving it as new must not point at the file that went with the row.
  await press('Save as new');
  await expect(dialog).toHaveCount(0);
  expect(await organization.rows(REMARKS)).toMatchObject([{ title: 'Dent', mood: 'late', photo: null }]);
  await expect.poll(organization.files).toEqual([]);

  const rows = await organization.insert(REMARKS, [
    { title: 'By API', photo: await organization.upload() },
    { title: 'By screen', photo: await organization.upload() },
  ]);
  await orThrow(adminClient(platform.supabaseUrl).from(REMARKS).delete().eq('id', rows[0].id));
  await openModule({ page: '/remarks' });
  await expect.poll(organization.files).toEqual([rows[1].photo.path]);
  await app.getByRole('button', { name: 'Delete By screen' }).click();
  await press('Delete');
  await expect.poll(organization.files).toEqual([]);
  await expect(names(app)).toHaveText(['Dent']);
});

test('HTML or SVG, whatever it claims to be, never gets an address at which it would run', async ({
  openModule,
  organization,
  context,
  page,
}) => {
  const content =
    '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><script>alert(1)</script></svg>';
  // As from a bucket whose author has allowed the type.
  await context.route(DOWNLOADS, async (route) =>
    route.fulfill({ response: await route.fetch(), contentType: 'image/svg+xml' }),
  );
  await context.addInitScript(() => {
    const create = URL.createObjectURL;
    window.blobTypes = new Set();
    URL.createObjectURL = (blob) => {
      window.blobTypes.add(blob.type);
      return create(blob);
    };
  });

  for (const [type, served] of [
    ['image/svg+xml', 'application/octet-stream'],
    ['text/html', 'application/octet-stream'],
    ['image/png', 'image/png'],
  ]) {
    const photo = { ...(await organization.upload({ content, name: 'x.svg' })), type };
    const [row] = await organization.insert(REMARKS, [{ title: type, photo }]);
    const app = await openModule({ page: `/remarks/${row.id}` });
    await Promise.all([
      page.waitForEvent('download'),
      app.getByRole('button', { name: 'Download x.svg' }).click(),
    ]);
    expect(await app.locator('body').evaluate(() => [...window.blobTypes])).toEqual([served]);
    await expect(app.getByRole('img')).toHaveCount(0);
  }
});

test('an export has a file’s name, and importing it again leaves the file alone', async ({
  platform,
  openModule,
  organization,
  request,
}) => {
  const photo = await organization.upload({ name: '=cmd.txt' });
  await organization.insert(REMARKS, [{ title: 'Dent', photo }]);
  const headers = organization.headers();
  const csv = await (
    await request.get(`${platform.moduleUrl}/api/tables/${REMARKS}/export`, { headers })
  ).text();
  expect(csv).toContain("'=cmd.txt");
  const preview = await request.post(
    `${platform.moduleUrl}/api/tables/${REMARKS}/import?update=title&preview`,
    { headers, data: csv },
  );
  expect((await preview.json()).accepted).toEqual([
    { line: 2, isUpdate: true, values: { id: expect.any(String), title: 'Dent', mood: null } },
  ]);

  const dialog = await pickFile(await openModule({ page: '/claims' }), 'title,receipt\nTaxi,a.pdf');
  await expect(dialog.getByRole('alert')).toHaveText(
    'An import cannot add rows here, because each needs a file: Receipt',
  );
});
