import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { MAX_PARAMETER_BYTES, readBridgewiseParameter } from './bridgewise';

const packed = (value) => `gz_${gzipSync(JSON.stringify(value)).toString('base64')}`;
const read = (text) => readBridgewiseParameter('p', new URLSearchParams(`p=${text}`));

test('gz_ parameters inflate, even with unescaped plus signs', async () => {
  const value = Array.from({ length: 300 }, (_, index) => `ż${index ** 3}`);
  expect(packed(value)).toContain('+');
  expect(await read(packed(value))).toEqual(value);
});

test('a parameter that inflates past the bound, or is damaged, is refused by name', async () => {
  await expect(read(packed('x'.repeat(MAX_PARAMETER_BYTES)))).rejects.toThrow('"p" inflates to more than');
  for (const text of ['{', 'gz_!!', 'gz_AAAA'])
    await expect(read(text)).rejects.toThrow('"p" is neither JSON');
});
