import { GeoTIFF, type GeoTIFFImage } from 'geotiff';
import { AlignmentError, errorFactory } from '../../geometry/language/error.js';
import { systemOfCode } from '../crs.js';
import { colourReader, type ReadColours, type Window } from './colours.js';

import { checkAffine, fromPixelCentre, type Affine } from './world-file.js';

/** Gives a part of a file, cut short at the file's end. */
export type ReadBytes = (offset: number, length: number) => Promise<ArrayBuffer>;

/** The image or one of its overviews. */
export interface TiffLevel {
  width: number;
  height: number;
  /** The width and height of the tiles or strips in which it is stored. */
  block: readonly [number, number];
  /** As RGBA. */
  read(window: Window): Promise<Uint8ClampedArray<ArrayBuffer>>;
}

interface Tiff {
  /** From the finest to the coarsest. */
  levels: TiffLevel[];
  affine?: Affine;
  crs?: string;
}

/** More than any file's overviews and their masks. It ends a chain of directories that runs in a circle. */
const MOST_IMAGES = 64;
/** A tile or strip is decoded whole, so it has to fit in memory. */
const LARGEST_BLOCK_MEGAPIXELS = 128;
const WIDEST_BLOCK = 32_000;
const USER_DEFINED = 32767;
const PIXEL_IS_POINT = 2;
const [OVERVIEW, MASK] = [1, 4];

const tiffError = errorFactory({
  'damaged-tiff': {
    en: 'The TIFF is damaged, cut short, or compressed in a way that is not known ({reason}). Save it again: gdal_translate -of COG.',
    pl: 'Plik TIFF jest uszkodzony, niepełny albo ma nieobsługiwaną kompresję ({reason}). Zapisz go ponownie: gdal_translate -of COG.',
  },
  'tiff-block-too-large': {
    en: 'The TIFF is stored in pieces of {width} × {height} pixels, which are too large to decode. Save it in tiles: gdal_translate -of COG.',
    pl: 'Plik TIFF jest zapisany w blokach {width} × {height} pikseli, zbyt dużych do odczytu. Zapisz go w kafelkach: gdal_translate -of COG.',
  },
});

async function explained<Result>(work: Promise<Result>): Promise<Result> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof AlignmentError || error instanceof DOMException) throw error;
    throw tiffError('damaged-tiff', { reason: error instanceof Error ? error.message : String(error) });
  }
}

async function affineOf(image: GeoTIFFImage): Promise<Affine | undefined> {
  const [matrix, scale, tie] = (await Promise.all(
    (['ModelTransformation', 'ModelPixelScale', 'ModelTiepoint'] as const).map((tag) =>
      image.fileDirectory.loadValue(tag),
    ),
  )) as (ArrayLike<number> | undefined)[];
  let affine: Affine;
  if (scale && tie) affine = [scale[0], 0, 0, -scale[1], tie[3] - tie[0] * scale[0], tie[4] + tie[1] * scale[1]];
  else if (matrix) affine = [matrix[0], matrix[4], matrix[1], matrix[5], matrix[3], matrix[7]];
  else return undefined;
  return checkAffine(image.getGeoKeys()?.GTRasterTypeGeoKey === PIXEL_IS_POINT ? fromPixelCentre(affine) : affine);
}

function crsOf(image: GeoTIFFImage): string | undefined {
  const keys = (image.getGeoKeys() ?? {}) as Record<string, number | undefined>;
  // A projected image names its datum's geographic system too.
  const code = keys.ProjectedCSTypeGeoKey ?? (keys.GTModelTypeGeoKey === 1 ? undefined : keys.GeographicTypeGeoKey);
  return code && code !== USER_DEFINED ? systemOfCode(code) : undefined;
}

function blockOf(image: GeoTIFFImage): [number, number] {
  const [width, height] = [image.getTileWidth(), image.getTileHeight()];
  if (!(width * height * image.getWidth() * image.getHeight() > 0)) throw new Error('no pixels');
  if (width > WIDEST_BLOCK || width * height > LARGEST_BLOCK_MEGAPIXELS * 1e6)
    throw tiffError('tiff-block-too-large', { width, height });
  return [width, height];
}

function levelOf(image: GeoTIFFImage, masks: readonly GeoTIFFImage[], readColours: ReadColours): TiffLevel {
  const mask = masks.find((other) => other.getWidth() === image.getWidth());
  const read = async (window: Window): ReturnType<TiffLevel['read']> => {
    const pixels = await readColours(image, window);
    const shown = await mask?.readRasters({ window, interleave: true });
    shown?.forEach((value, i) => value || (pixels[4 * i + 3] = 0));
    return pixels;
  };
  const block = blockOf(image);
  return { width: image.getWidth(), height: image.getHeight(), block, read: (window) => explained(read(window)) };
}

async function open(read: ReadBytes): Promise<Tiff> {
  const readSlice = async ({ offset, length }: { offset: number; length: number }): Promise<ArrayBuffer> => {
    if (!(offset >= 0 && length >= 0)) throw new Error('no offset');
    return read(offset, length);
  };
  const fetch = (slices: { offset: number; length: number }[]): Promise<ArrayBuffer[]> =>
    Promise.all(slices.map(readSlice));
  const file = await GeoTIFF.fromSource({ fetch } as Parameters<typeof GeoTIFF.fromSource>[0]);
  const images = [await file.getImage(0)];
  while (images.length < MOST_IMAGES && images.at(-1)!.fileDirectory.nextIFDByteOffset)
    images.push(await file.getImage(images.length));

  const [first] = images;
  const typeOf = (image: GeoTIFFImage): number => Number(image.fileDirectory.getValue('NewSubfileType') ?? 0);
  const masks = images.filter((image) => typeOf(image) & MASK);
  const overviews = images.slice(1).filter((image) => typeOf(image) === OVERVIEW);
  const sizes = [first, ...overviews.sort((a, b) => b.getWidth() - a.getWidth())];
  sizes.forEach(blockOf);
  const readColours = await colourReader(first, sizes.at(-1)!);
  const levels = sizes.map((image) => levelOf(image, masks, readColours));
  // An unknown compression or a missing end is told now, and not when the image is drawn. Either level may come last.
  for (const level of new Set([levels[0], levels.at(-1)!]))
    await level.read([level.width - 1, level.height - 1, level.width, level.height]);
  return { levels, affine: await affineOf(first), crs: crsOf(first) };
}

/** Opens a TIFF, GeoTIFF or COG. Its pixels are read when they are asked for, so its size does not matter. */
export function openTiff(read: ReadBytes): Promise<Tiff> {
  return explained(open(read));
}
