import { refuse, undecided, type Choices } from './refusal';

const OTHER_FORMATS = {
  'PK\x03\x04': 'an Excel workbook (xlsx) or another zip file',
  '\xd0\xcf\x11\xe0': 'an Excel workbook (xls)',
  '%PDF': 'a PDF',
};

// The letters of each language that Windows-1252 would read as something else.
const CENTRAL_ALPHABETS = [/^[ąćęłńśźż]+$/i, /^[čďěňřťůľ]+$/i, /^[őű]+$/i, /^[čćđ]+$/i, /^[ăşţ]+$/i];
// Spellings that the languages of each code page do not have.
const UNLIKE_CENTRAL =
  /(?<!\p{L})(m?ł(?!\p{L})|ł\d|[ąęńěůőű])|[ćńś][aeiouy]|ă[oe]|[^\P{L}aeiouyáéíóúýěů]{2}[čřň][^\P{L}aeiouyáéíóúýěů]/iu;
const UNLIKE_WESTERN =
  /[\x80-\x9f¾]|\p{L}[£¥¯¿¼¹]|(?<!m)³|[£¥¯¼¹³Ÿ]\p{L}|[èìùœæ][aeioy]|[æêñœ]{2}|[œñ](?![aeiouáéíóú])|[aeiouy]æ|è[^\P{L}aeiouy]{4}/iu;

// Streaming avoids a shortcut in some Node versions that reads Windows-1252 as Latin-1.
function decodeAs(encoding: string, bytes: Uint8Array) {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** Mostly valid UTF-8 is not a code page, and reading it as one would garble every good letter. */
function refuseDamagedUtf8(bytes: Uint8Array) {
  const text = new TextDecoder().decode(bytes);
  const count = (pattern: RegExp) => text.length - text.replace(pattern, '').length;
  if (count(/[^\0-\x7f\ufffd]/g) <= count(/\ufffd/g)) return;
  const line = text.slice(0, text.indexOf('\ufffd')).split(/\r\n?|\n/).length;
  throw refuse('not_csv', `The file is UTF-8, but line ${line} has a damaged character. Type it again.`);
}

/** Neither code page marks itself, so one is taken only if the text reads as words in it and not in the other. */
function decodeCodePage(bytes: Uint8Array) {
  refuseDamagedUtf8(bytes);
  const [central = '', western = ''] = [decodeAs('windows-1250', bytes), decodeAs('windows-1252', bytes)];
  if (central === western) return central;

  const differing = new Set<string>();
  for (let index = 0; index < central.length; index++)
    if (central[index] !== western[index]) differing.add(central[index]!);
  const fitsCentral =
    CENTRAL_ALPHABETS.some((alphabet) => alphabet.test([...differing].join(''))) &&
    !UNLIKE_CENTRAL.test(central);
  const fitsWestern = !UNLIKE_WESTERN.test(western);
  const hasPolishHeader = /^.*\bnazwa\b/im.test(central.slice(0, 2000));
  if (fitsCentral && (!fitsWestern || hasPolishHeader)) return central;
  if (fitsWestern && !fitsCentral) return western;

  const at = central.indexOf([...differing][0]!);
  const wordIn = (text: string) =>
    /[^\s,;"]*$/.exec(text.slice(Math.max(at - 20, 0), at))![0] +
    /^.[^\s,;"]{0,20}/s.exec(text.slice(at))![0];
  throw undecided(
    'encoding',
    `The file is not UTF-8, and a word in it could be “${wordIn(central)}” or “${wordIn(western)}”.`,
  );
}

function markedEncoding([first, second, third]: Uint8Array) {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  // A byte-order mark, or else the zero half of the first character.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
}

export function decode(bytes: Uint8Array, chosen: Choices['encoding']): string {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  const [, format] = Object.entries(OTHER_FORMATS).find(([signature]) => signature === start) ?? [];
  if (format) throw refuse('not_csv', `This is ${format}, not CSV. Save it as “CSV UTF-8” and import that.`);

  const marked = markedEncoding(bytes);
  const text =
    decodeAs(marked ?? 'utf-8', bytes) ??
    (marked ? undefined : chosen ? decodeAs(chosen, bytes) : decodeCodePage(bytes));
  if (text === undefined || text.includes('\0'))
    throw refuse('not_csv', 'The file is not text, or its encoding is damaged. Save it as “CSV UTF-8”.');
  return text;
}
