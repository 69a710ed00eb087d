// The parts of a workbook that its sheets rely on.

import { posix } from 'node:path';
import { getFormatFromId } from 'numfmt';
import { MAX_CELLS } from '../reading';
import { damagedWorkbook, type Archive, type Attributes } from './archive';
import { DAY_ZERO, refuse, tooLarge } from './grid';
import { describeFormat, PLAIN, stringCollector, type Style } from './workbook-cell';

// Excel allows fewer styles than this, and no workbook has as many sheets.
const MAX_ENTRIES = 70_000;

export interface SheetEntry {
  name: string;
  path: string;
  isHidden: boolean;
}

const isTrue = (attribute?: string) => attribute === '1' || attribute === 'true';

/** The attributes of each element that has one of these names, in order. */
async function listElements(archive: Archive, path: string, names: string[]) {
  const elements: { name: string; attributes: Attributes }[] = [];
  await archive.read(path, {
    open(name, attributes) {
      if (names.includes(name)) elements.push({ name, attributes });
      if (elements.length > MAX_ENTRIES * 2) throw damagedWorkbook();
    },
  });
  return elements;
}

async function readRelations(archive: Archive, owner: string) {
  const folder = posix.dirname(owner);
  const path = posix.join(folder, '_rels', `${posix.basename(owner)}.rels`);
  const elements = archive.has(path) ? await listElements(archive, path, ['Relationship']) : [];
  return elements.map(({ attributes: { Id, Type = '', Target = '' } }) => ({
    id: Id,
    type: posix.basename(Type),
    path: Target.startsWith('/') ? Target.slice(1) : posix.join(folder, Target),
  }));
}

async function readStrings(archive: Archive, path: string) {
  const strings: string[] = [];
  const collector = stringCollector();
  await archive.read(path, {
    open: collector.open,
    text: collector.text,
    close(name) {
      collector.close(name);
      if (name === 'si') strings.push(collector.take());
      if (strings.length > MAX_CELLS) throw tooLarge(MAX_CELLS, 'cells');
    },
  });
  return strings;
}

async function readStyles(archive: Archive, path: string): Promise<Style[]> {
  const elements = await listElements(archive, path, ['numFmt', 'cellXfs', 'xf']);
  // What comes before is the formats and the named styles; a format that comes after is a conditional one.
  const start = elements.findIndex(({ name }) => name === 'cellXfs');
  const formats = new Map<string | undefined, Style>();
  for (const { name, attributes } of elements.slice(0, start)) {
    if (name === 'numFmt')
      formats.set(attributes.numFmtId, describeFormat(attributes.formatCode?.slice(0, 255) ?? ''));
  }
  const cellStyles = elements.slice(start).filter(({ name }) => name === 'xf');
  return cellStyles.map(({ attributes: { numFmtId, quotePrefix } }) => {
    const style =
      formats.get(numFmtId) ?? (numFmtId ? describeFormat(getFormatFromId(Number(numFmtId))) : PLAIN);
    return { ...style, isLiteral: isTrue(quotePrefix) };
  });
}

function refuseOtherZip(archive: Archive) {
  const advice = 'Save it as an Excel workbook (xlsx) or as “CSV UTF-8”, and import that.';
  if (archive.has('content.xml')) return refuse('not_csv', `This is an OpenDocument file (ods). ${advice}`);
  if (archive.has('xl/workbook.bin')) return refuse('not_csv', `This is a binary workbook (xlsb). ${advice}`);
  if (archive.has('Index/Document.iwa')) return refuse('not_csv', `This is a Numbers file. ${advice}`);
  return refuse(
    'not_csv',
    'This is a zip file or a document, not a workbook (xlsx). Import the workbook or CSV file itself.',
  );
}

export async function readIndex(archive: Archive) {
  const main = (await readRelations(archive, '')).find(({ type }) => type === 'officeDocument');
  if (!main?.path.endsWith('.xml')) throw refuseOtherZip(archive);
  const elements = await listElements(archive, main.path, ['workbook', 'workbookPr', 'sheet']);
  if (elements[0]?.name !== 'workbook') throw refuseOtherZip(archive);

  const relations = await readRelations(archive, main.path);
  const sheetPaths = new Map(
    relations.filter(({ type }) => type === 'worksheet').map(({ id, path }) => [id, path]),
  );
  const sheets = new Map<string, SheetEntry>();
  for (const { attributes } of elements.filter(({ name }) => name === 'sheet')) {
    const [, id] = Object.entries(attributes).find(([name]) => name.endsWith(':id')) ?? [];
    const path = sheetPaths.get(id);
    const { name = '', state = 'visible' } = attributes;
    if (path) sheets.set(path.toLowerCase(), { name, path, isHidden: state !== 'visible' });
  }

  const pathOf = (wanted: string) =>
    relations.find(({ type, path }) => type === wanted && archive.has(path))?.path;
  const [stringsPath, stylesPath] = [pathOf('sharedStrings'), pathOf('styles')];
  return {
    sheets: [...sheets.values()],
    dayZero: DAY_ZERO[elements.some(({ attributes }) => isTrue(attributes.date1904)) ? 1904 : 1900],
    strings: stringsPath ? await readStrings(archive, stringsPath) : [],
    styles: stylesPath ? await readStyles(archive, stylesPath) : [],
  };
}

export type WorkbookIndex = Awaited<ReturnType<typeof readIndex>>;
