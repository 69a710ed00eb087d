import { createServer } from 'node:http';
import { freePorts, listen } from '@/dev/ports';
import { expect, moduleWindow } from '@/e2e/support/fixtures';
import { journeyTest as test } from '../../modules/example';

test('nothing reaches an origin that the settings do not name', async ({
  openModule,
  page,
  allowErrors,
  violations,
}) => {
  allowErrors(/Content Security Policy/i);
  const reached = [];
  const [port] = await freePorts(1);
  const server = createServer((request, response) => response.end(String(reached.push(request.url))));
  const close = await listen(
    server.on('upgrade', (_, socket) => socket.end(String(reached.push('socket')))),
    port,
    'MODULE_PORT',
  );
  const app = await openModule({ page: '/about' });
  await expect(app.getByText('alpha@example.test')).toBeVisible();

  await moduleWindow(page).evaluate((url) => {
    const add = (tag, properties) =>
      document.body.appendChild(Object.assign(document.createElement(tag), properties));
    fetch(url).catch(() => {});
    new WebSocket(url.replace('http', 'ws'));
    add('img', { src: url });
    add('script', { src: url });
    add('link', { rel: 'stylesheet', href: url });
    add('object', { data: url });
    add('iframe', { src: url });
    add('base', { href: url });
    add('form', { action: url }).submit();
  }, `http://127.0.0.1:${port}/`);

  const refused = () => [...new Set(violations.map((violation) => violation.split(' ')[0]))].sort();
  await expect
    .poll(refused)
    .toEqual([
      'base-uri',
      'connect-src',
      'form-action',
      'frame-src',
      'img-src',
      'object-src',
      'script-src-elem',
      'style-src-elem',
    ]);
  await page.goto('about:blank');
  await close();
  expect(reached).toEqual([]);
  violations.length = 0;
});

test('markup that gets into the page runs no script', async ({
  openModule,
  page,
  allowErrors,
  violations,
}) => {
  allowErrors(/Content Security Policy/i);
  const app = await openModule({ page: '/about' });
  await expect(app.getByText('alpha@example.test')).toBeVisible();
  await moduleWindow(page).evaluate(() => {
    const markup = `<script>window.ran = 1</script><button onclick="window.ran = 2">A</button><a href="javascript:void(window.ran = 3)">B</a>`;
    const box = document.querySelector('main').appendChild(document.createElement('div'));
    box.append(document.createRange().createContextualFragment(markup));
    for (const control of box.querySelectorAll('button, a')) control.click();
    setTimeout('window.ran = 4');
  });
  await expect.poll(() => violations.filter((text) => text === 'script-src-elem inline')).toHaveLength(2);
  expect(new Set(violations)).toEqual(
    new Set(['script-src-elem inline', 'script-src-attr inline', 'script-src eval']),
  );
  expect(await moduleWindow(page).evaluate(() => window.ran)).toBeUndefined();
  violations.length = 0;
});

test('Supabase takes uploads, and it and blobs give images', async ({
  openModule,
  page,
  platform,
  allowErrors,
}) => {
  allowErrors(/status of 40\d/);
  const app = await openModule({ page: '/about' });
  await expect(app.getByText('alpha@example.test')).toBeVisible();
  const [status, width] = await moduleWindow(page).evaluate(async (supabaseUrl) => {
    const upload = new XMLHttpRequest();
    upload.open('POST', `${supabaseUrl}/storage/v1/object/none/a`);
    upload.send('a');
    await new Promise((resolve) => (upload.onloadend = resolve));
    const load = (src) => Object.assign(new Image(), { src });
    await load(`${supabaseUrl}/storage/v1/object/public/none/a`)
      .decode()
      .catch(() => {});
    const image = load(URL.createObjectURL(await (await fetch('/icon.svg')).blob()));
    await image.decode();
    return [upload.status, image.width];
  }, platform.supabaseUrl);
  expect(status).toBeGreaterThan(0);
  expect(width).toBeGreaterThan(0);
});
