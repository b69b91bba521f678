import { AlignmentError } from '../../geometry/language/error.js';
import { decodeText } from '../text/decode.js';
import { isWorldFile } from './world-file.js';

/** A `picture` is what a browser decodes. A `wavelet` image is known only so that it can be refused by name. */
type RasterKind = 'tiff' | 'picture' | 'wavelet' | 'world-file' | 'system-file';

/** The files that go with an image are shorter than this, in bytes. */
const PROBE = 16_384;

/** On the hexadecimal digits of a file's first bytes. */
const SIGNATURES: readonly (readonly [RasterKind, RegExp])[] = [
  ['tiff', /^(49492[ab]00|4d4d002[ab])/],
  // PNG, JPEG, GIF, WebP and BMP.
  ['picture', /^(89504e47|ffd8ff|474946383[79]61|52494646.{8}57454250|424d.{8}00000000)/],
  // JPEG 2000, boxed or bare, and MrSID.
  ['wavelet', /^(0000000c6a502020|ff4fff51|6d7369640)/],
];

function textKind(bytes: Uint8Array): RasterKind | undefined {
  try {
    const { text } = decodeText(bytes);
    if (/^\s*((PROJ|GEOG)(CS|CRS)\[|<PAMDataset>)/.test(text)) return 'system-file';
    return bytes.length < PROBE && isWorldFile(text) ? 'world-file' : undefined;
  } catch (error) {
    if (error instanceof AlignmentError) return undefined;
    throw error;
  }
}

/** Tells an image, or a file that places one, by its content. */
export async function rasterKind(file: Blob): Promise<RasterKind | undefined> {
  const bytes = new Uint8Array(await file.slice(0, PROBE).arrayBuffer());
  const start = Array.from(bytes.subarray(0, 12), (byte) => byte.toString(16).padStart(2, '0')).join('');
  return SIGNATURES.find(([, signature]) => signature.test(start))?.[0] ?? textKind(bytes);
}

/** The images, and the files that place them. A file that cannot be read is left for another reader to report. */
export async function rastersAmong(files: readonly File[]): Promise<File[]> {
  const kinds = await Promise.all(files.map((file) => rasterKind(file).catch(() => undefined)));
  return files.filter((_, i) => kinds[i]);
}
