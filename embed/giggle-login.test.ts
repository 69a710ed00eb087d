import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { loginToGiggle, signGiggleRequest } from './giggle-login';

const md5 = (text) => createHash('md5').update(text).digest('hex').toUpperCase();

test('the signature drops sign and nulls, and sorts the rest', () => {
  expect(
    signGiggleRequest({ timestamp: 0, sign: 'old', email: 'a@example.test', none: null, app_id: 'x' }, 's'),
  ).toBe(md5('app_id=x,email=a@example.test,timestamp=0,key=s'));
});

test('a login sends the signed fields and the Origin, and never the secret', async () => {
  const server = createServer(async (request, response) => {
    const { app_id, email, timestamp, sign, ...rest } = await json(request);
    const isSigned =
      sign === md5(`app_id=${app_id},email=${email},timestamp=${timestamp},key=right`) &&
      Math.abs(timestamp - Date.now() / 1000) < 300;
    const isGood =
      isSigned &&
      !Object.keys(rest).length &&
      request.headers.origin === 'https://site.test' &&
      request.url === '/api/v1/app/auth/login';
    response.end(
      JSON.stringify(
        isGood ? { code: 200, data: { token: 'portal-token' } } : { code: 400, msg: 'bad sign' },
      ),
    );
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());

  const login = (secret) =>
    loginToGiggle({
      apiUrl: `http://127.0.0.1:${server.address().port}`,
      appId: 'x',
      secret,
      origin: 'https://site.test',
      email: 'a@example.test',
    });
  expect(await login('right')).toBe('portal-token');
  await expect(login('wrong')).rejects.toThrow('Giggle refused the login: bad sign');
});
