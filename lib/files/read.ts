import type { StoredFile } from '../database.types';
import { download } from '../transfer/download';
import { askStorage, objectUrl } from './storage';

// None of these can hold a script, as SVG can.
const PICTURE_TYPES = ['image/png', 'image/jpeg', 'image/gif', 'image/webp', 'image/avif'];

export const isPicture = ({ type }: StoredFile) => PICTURE_TYPES.includes(type);

/**
 * A blob's address belongs to the module's origin, so a page in one would run as the module. The type is therefore
 * never Storage's or the uploader's word alone: it is a plain picture's, or one that a browser only saves.
 */
export async function readFile(file: StoredFile): Promise<Blob> {
  const response = await askStorage(objectUrl(file.path));
  const type = isPicture(file) ? file.type : 'application/octet-stream';
  return new Blob([await response.arrayBuffer()], { type });
}

/** Saves it under the name that it was uploaded with. */
export const downloadFile = async (file: StoredFile) => download(file.name, await readFile(file));
