import { ImageResponse } from 'next/og';
import manifest from '../../module.json';
import { badRequest } from '../server/errors';
import { MAX_INPUT_LENGTH } from './widget-route';

// For any character that its built-in font lacks, next/og would fetch a font or an emoji from the network.
const PRINTABLE_LATIN_1 = /[\x20-\x7e\xa1-\xff]/;
const SOFT_HYPHEN = '\xad';
const LATIN_1_NOT_IN_FONT = `©®${SOFT_HYPHEN}`;
const OTHERS_IN_FONT = 'ĄąĆćĘęŁłŃńŚśŹźŻż–—‘’“”„…€';

function isInFont(character: string) {
  if (PRINTABLE_LATIN_1.test(character)) return !LATIN_1_NOT_IN_FONT.includes(character);
  return OTHERS_IN_FONT.includes(character);
}

export function drawable(text: string) {
  const oneLine = text.normalize().replace(/\s+/g, ' ');
  return Array.from(oneLine, (character) => (isInFont(character) ? character : '?')).join('');
}

export function drawWidgetImage(request: Request) {
  const text = new URL(request.url).searchParams.get('text') ?? '';
  if (text.length > MAX_INPUT_LENGTH) throw badRequest(`text is over ${MAX_INPUT_LENGTH} characters.`);

  return new ImageResponse(
    <div
      tw="flex h-full w-full flex-col justify-between p-16 text-white"
      style={{ background: 'linear-gradient(135deg, #0d1017, #3450d1)' }}
    >
      <div tw="text-4xl opacity-70">{drawable(manifest.name)}</div>
      <div style={{ fontSize: text.length > 80 ? 40 : 76, wordBreak: 'break-word' }}>{drawable(text)}</div>
    </div>,
    { width: 1200, height: 630, headers: { 'Cache-Control': 'public, max-age=86400' } },
  );
}
