import iconv from 'iconv-lite';
import { detectAll } from 'jschardet';
import { LEGACY_ENCODINGS } from '../reading';
import { countOddities, isPolish } from './spelling';

// What Excel saves in most of Europe and America. Any other needs evidence.
const USUAL = ['windows-1250', 'windows-1252'];
const MAX_SAMPLE_BYTES = 8000;
// Below this many bytes outside ASCII, the detector's ranking is little better than chance.
const MIN_EVIDENCE = 8;
// Its confidences are small on short text, so only their ratio counts.
const CLEAR_LEAD = 1.5;

export interface CodePage {
  name: string;
  /** The file's phrases that are not ASCII, one a line. */
  text: string;
  oddities: number;
  confidence: number;
}

/** The distinct cells that are not ASCII. The rest would only dilute the evidence. */
function sampleOf(bytes: Buffer) {
  const phrases = new Set<string>();
  let size = 0;
  for (const [phrase] of bytes.toString('latin1').matchAll(/[^,;"\t\r\n]+/g)) {
    if (!/[\x80-\xff]/.test(phrase) || phrases.has(phrase)) continue;
    // A space is never half of a character, so a long cell can be cut to the words that matter.
    const words =
      phrase.length > 200 ? phrase.split(' ').filter((word) => /[\x80-\xff]/.test(word)) : [phrase];
    const kept = words.slice(0, 100).join(' ');
    phrases.add(kept);
    size += kept.length;
    if (size > MAX_SAMPLE_BYTES) break;
  }
  return Buffer.from([...phrases].join('\n'), 'latin1');
}

const start = (text: string) => text.slice(0, MAX_SAMPLE_BYTES * 2);

/** Each different way to read the sample, best first. */
function listCodePages(sample: Buffer): CodePage[] {
  // The detector has names of its own, so its verdicts are matched by the text that they give.
  const confidences = new Map<string, number>();
  for (const { encoding, confidence } of detectAll(sample, { minimumThreshold: 0 }).reverse()) {
    if (encoding && iconv.encodingExists(encoding))
      confidences.set(start(iconv.decode(sample, encoding)), confidence);
  }
  const pages: CodePage[] = [];
  for (const name of LEGACY_ENCODINGS) {
    const text = start(iconv.decode(sample, name));
    if (text.includes('\ufffd') || pages.some((page) => page.text === text)) continue;
    pages.push({ name, text, oddities: countOddities(text), confidence: confidences.get(text) ?? 0 });
  }
  return pages.sort((one, other) => one.oddities - other.oddities || other.confidence - one.confidence);
}

const leads = (one: CodePage, others: CodePage[]) =>
  others.every((other) => other === one || one.confidence > other.confidence * CLEAR_LEAD);

function pick(pages: CodePage[], evidence: number, hasPolishHeader: boolean): CodePage | undefined {
  const [best] = pages;
  if (!best) return undefined;
  const fitting = pages.filter(({ oddities }) => oddities === best.oddities);
  const hasEvidence = evidence >= MIN_EVIDENCE;
  if (best.oddities > 0) {
    // Real text has its oddities too, but far fewer than any wrong reading of it.
    const isClearlyBest = pages.every((page) => page === best || page.oddities > best.oddities * 2);
    const isLikeliest = pages.every(({ confidence }) => confidence <= best.confidence);
    return hasEvidence && isLikeliest && (isClearlyBest || leads(best, fitting)) ? best : undefined;
  }
  if (hasEvidence && leads(best, fitting)) return best;

  const usual = fitting.filter(({ name }) => USUAL.includes(name));
  const polish = fitting.find(
    ({ name, text }) => ['windows-1250', 'iso-8859-2'].includes(name) && isPolish(text),
  );
  if (polish && (hasPolishHeader || usual.every((page) => page === polish))) return polish;
  const [only] = usual;
  if (only && usual.length === 1) return leads(best, [only]) && best !== only ? undefined : only;
  return fitting.length === 1 ? best : undefined;
}

/** The code pages that a file could be in, best first, and whether the first is beyond doubt. */
export function guessCodePage(bytes: Buffer) {
  const sample = sampleOf(bytes);
  const pages = listCodePages(sample);
  const evidence = sample.filter((byte) => byte >= 0x80).length;
  const hasPolishHeader = /\b(nazwa|numer|koszt|opis|uwagi)\b/i.test(bytes.toString('latin1', 0, 2000));
  const sure = pick(pages, evidence, hasPolishHeader);
  return {
    pages: sure ? [sure, ...pages.filter((page) => page !== sure)] : pages,
    isSure: sure !== undefined,
  };
}
