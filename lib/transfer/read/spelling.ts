// Text that was decoded wrongly breaks rules that every language keeps. On a few words, these rules tell more
// than a detector's statistics do.

const POLISH = 'ąćęłńóśźż';
// What each language adds to a-z.
const ALPHABETS = [
  POLISH,
  'áčďéěíňóřšťúůýž', // Czech
  'áäčďéíĺľňóôŕšťúýž', // Slovak
  'áéíóöőúüű', // Hungarian
  'čćđšž', // Croatian, Slovene
  'ăâîşţ', // Romanian
  'àâçéèêëîïôœùûü', // French
  'äöüßé', // German
  'áéíñóúü', // Spanish
  'àáâãçéêíóôõú', // Portuguese
  'àèéìòóù', // Italian
  'àçèéíïòóúü', // Catalan
  'åæøé', // Danish, Norwegian
  'åäöé', // Swedish, Finnish
  'áæðéíóöúýþ', // Icelandic
  'äõöüšž', // Estonian
  'ąčęėįšųūž', // Lithuanian
  'āčēģīķļņšūž', // Latvian
  'âçğıİöşü', // Turkish
].map((letters) => new Set(letters + letters.toUpperCase()));

const CONSONANT = '[b-df-hj-np-tv-xz]';
const IDEOGRAPH = '[\\p{sc=Han}\\p{sc=Hangul}\\p{sc=Katakana}\\p{sc=Hiragana}]';
const OTHER_SCRIPT = '[\\p{sc=Cyrillic}\\p{sc=Greek}\\p{sc=Hebrew}\\p{sc=Arabic}\\p{sc=Thai}]';
// Not ASCII, not part of a word, and not punctuation that may touch one.
const SYMBOL = '[^\\0-\\x7f\\p{L}\\p{M}\\s’‘“”„«»–—…°®™²³€×·´\\u3000-\\u30ff\\uff00-\\uff60،؟]';

const rules = (flags: string, patterns: Record<string, string>) =>
  Object.values(patterns).map((pattern) => new RegExp(pattern, flags));

const MISSPELLINGS = [
  ...rules('gu', {
    controlOrDrawing: '[\\x80-\\x9f\\p{Co}\\u2500-\\u259f¤¦¨¯¸ˇ˘˙˚˛˝ˆ˜ƒ]',
    symbolAtLetter: `(?<=\\p{L})${SYMBOL}|${SYMBOL}(?=\\p{L})`,
    punctuationInWord: '\\p{L}[‘“”„«»…°®™²³€]\\p{Ll}|[”…®™²³€]\\p{L}|(?<=\\p{L})[„«]',
    powerOfNoUnit: '(?<=[^\\P{L}mt])[²³]',
    capitalAfterSmall: '\\p{Ll}(?![A-Z])\\p{Lu}|(?![a-zµ])\\p{Ll}[A-Z]',
    smallAfterCapitals: '\\p{Lu}(?![A-Z])\\p{Lu}\\p{Ll}|\\p{Lu}{2}(?![a-zß])\\p{Ll}',
    mixedScripts: `\\p{sc=Latin}${OTHER_SCRIPT}|${OTHER_SCRIPT}\\p{sc=Latin}`,
    ideographInLatinWord: `[a-z]${IDEOGRAPH}(?!${IDEOGRAPH})|(?<!${IDEOGRAPH})${IDEOGRAPH}[a-z]|(?<!\\p{L})[A-Z]${IDEOGRAPH}(?!\\p{L})`,
    accentWithoutLetter: '(?<![\\p{L}\\p{M}])\\p{M}',
    finalLetterInWord: '[ςךםןףץ]\\p{L}',
  }),
  ...rules('giu', {
    neverFirst: '(?<!\\p{L})[ąęńěůßъыь]|(?<!\\p{L})[őű](?![rst])',
    // £ and m³ in Windows-1252.
    strayStroke: '(?<!\\p{L})(m?ł(?!\\p{L})|ł\\d)',
    softBeforeVowel: '[ćńś][aeiouy]|ă[oe]',
    syllableWithVowel: `[ŕĺ](?!${CONSONANT}|[čšžť])`,
    neverAlone: '(?<!\\p{L})[řţ](?![\\p{L}.])',
    // An ö from a Mac.
    hushAmongConsonants: `(?<!\\p{L})(?![pv])${CONSONANT}+š${CONSONANT}`,
    softAfterConsonant: '[bcfghjkmnpstvwxz]ź',
    amongConsonants: `${CONSONANT}{2}[čřň]${CONSONANT}|è${CONSONANT}{4}`,
    graveOrLigatureAtVowel: '[èìùœæ][aeioy]|[aeiouy]æ|[æêñœ]{2}',
    needsVowelAfter: '[œñ](?![aeiouáéíóú])',
  }),
];

const accentsOf = (text: string) => text.match(/(?![a-zªº])\p{sc=Latin}/giu) ?? [];

function isInOneAlphabet(word: string) {
  const letters = accentsOf(word);
  // Cyrillic or Greek read as Latin is nothing but accents.
  if (letters.length > 4 && letters.length === word.length) return false;
  const isDiameter = word.toLowerCase() === 'ø';
  return isDiameter || ALPHABETS.some((alphabet) => letters.every((letter) => alphabet.has(letter)));
}

/** How many places of a text do not read as words. */
export function countOddities(text: string) {
  const misspelled = MISSPELLINGS.reduce((count, rule) => count + (text.match(rule)?.length ?? 0), 0);
  const words = text.match(/\p{sc=Latin}+/gu) ?? [];
  return misspelled + words.filter((word) => !isInOneAlphabet(word)).length;
}

export function isPolish(text: string) {
  const letters = text.toLowerCase().match(/(?![a-z])\p{L}/gu) ?? [];
  return letters.length > 0 && letters.every((letter) => POLISH.includes(letter));
}
