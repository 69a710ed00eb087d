import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { importRows, preview } from './test-tables';

const fileOf = (names, encoding) => iconv.encode(['name', ...names].join('\n'), encoding);
const rowsOf = (names) => names.map((name) => ({ name }));

test.each([
  [
    'windows-1252',
    ['Café Müller', 'Crème brûlée', 'Cœur à 5 €', 'Señor Ångström', 'Tank 5 m³', 'São João', '£5 note'],
  ],
  [
    'windows-1250',
    ['Pompa ciepła', 'Dźwig', 'Część', 'Wąż', 'Łódź', 'Śruba', 'Nóż', 'Giętarka żółta', 'Čerpadlo', 'Gdańsk'],
  ],
])('one name is enough to tell %s', async (encoding, names) => {
  for (const name of names) expect(await importRows(fileOf([name], encoding))).toEqual([{ name }]);
});

test.each([
  ['iso-8859-2', ['Świder', 'Wąż ogrodowy']],
  ['macintosh', ['Größe', 'Tür', 'Kühlschrank']],
  ['cp852', ['Sprężarka', 'Łódź']],
  ['windows-1251', ['Дрель', 'Молоток']],
  ['windows-1251', ['ДРЕЛЬ', 'МОЛОТОК']],
  ['koi8-r', ['Дрель', 'Молоток']],
  ['windows-1253', ['Αντλία', 'Βαλβίδα']],
  ['windows-874', ['ปั๊มน้ำ', 'คลังสินค้า']],
  ['shift_jis', ['USBケーブル', '電動ドリル']],
  ['gb18030', ['笔记本电脑', '办公室']],
  ['big5', ['筆記型電腦', '辦公室']],
  ['euc-kr', ['원심 펌프', '창고', '공장']],
])('a few words are enough to tell %s: %j', async (encoding, names) => {
  expect(await importRows(fileOf(names, encoding))).toEqual(rowsOf(names));
});

test('a word that could be two is asked about, and shown meanwhile', async () => {
  const file = fileOf(['Pręt'], 'windows-1250');
  await expect(importRows(file)).rejects.toMatchObject({
    code: 'ambiguous_encoding',
    message: expect.stringMatching(
      /line 2 .*“Pręt” or “Prêt”.*encoding=windows-1250 or encoding=windows-1252/,
    ),
  });
  expect((await preview(file)).rows).toEqual([{ line: 2, values: { name: 'Pręt' } }]);
  expect(await importRows(file, { encoding: 'windows-1252' })).toEqual([{ name: 'Prêt' }]);
});

test('Turkish is not taken for the Icelandic that it spells in Windows-1252', async () => {
  const { questions } = await preview(fileOf(['Soğutucu', 'İstanbul', 'Işık'], 'windows-1254'));
  expect(questions[0].answers[0]).toEqual({ parameters: { encoding: 'windows-1254' }, sample: 'Soğutucu' });
});

test('a Mac’s ñ is not taken for a dash', async () => {
  await expect(importRows(fileOf(['Señor', 'Niño'], 'macintosh'))).rejects.toThrow('encoding=macintosh');
});

test('a chosen encoding that cannot read the file is refused', async () => {
  await expect(importRows(fileOf(['Café'], 'windows-1252'), { encoding: 'utf-8' })).rejects.toThrow(
    'not in utf-8',
  );
});
