import type { GeoTIFFImage, TypedArray } from 'geotiff';

/** The left, top, right and bottom edges, in pixels. */
export type Window = [number, number, number, number];

export type ReadColours = (image: GeoTIFFImage, window: Window) => Promise<Uint8ClampedArray<ArrayBuffer>>;

/** Values of the tag PhotometricInterpretation. Those after RGB are converted by the library. */
const [WHITE_IS_ZERO, RGB, PALETTE] = [0, 2, 3];
/** The side of the patch from which the range of a deep image's values is taken. */
const PATCH = 1024;
/** The share of values at either end that a stretch gives up, as in QGIS. */
const CLIPPED = 0.02;

/** The values that become black and white. Deep images seldom fill their type's range, so theirs is sampled. */
async function rangeOf(image: GeoTIFFImage, samples: number[], noData: number | null): Promise<[number, number]> {
  const bits = image.getBitsPerSample();
  if (bits <= 8) return [0, 2 ** bits - 1];
  const [width, height] = [image.getWidth(), image.getHeight()];
  const [left, top] = [width, height].map((size) => Math.max(0, (size - PATCH) >> 1));
  const window = [left, top, Math.min(width, left + PATCH), Math.min(height, top + PATCH)];
  const values = Float32Array.from(await image.readRasters({ window, samples, interleave: true }))
    .filter((value) => Number.isFinite(value) && (noData === null || value !== Math.fround(noData)))
    .sort();
  const [low, high] = [CLIPPED, 1 - CLIPPED].map((share) => values[Math.floor(share * values.length)]);
  return high > low ? [low, high] : [0, high || 2 ** bits - 1];
}

/** Turns the samples of an image, or of any of its overviews, into RGBA. A band such as near infrared is left out. */
export async function colourReader(first: GeoTIFFImage, coarsest: GeoTIFFImage): Promise<ReadColours> {
  const modelOf = (image: GeoTIFFImage): number => image.fileDirectory.getValue('PhotometricInterpretation') ?? 1;
  const model = modelOf(first);
  const count = first.getSamplesPerPixel();
  const extras = Array.from((await first.fileDirectory.loadValue('ExtraSamples')) ?? [], Number);
  const alpha = extras.findIndex((meaning) => meaning > 0);
  const alphaSamples = alpha < 0 ? [] : [count - extras.length + alpha];
  // Programs often leave a colour image marked as grey with extra bands.
  const colourSamples = model !== PALETTE && count - alphaSamples.length >= 3 ? [0, 1, 2] : [0];
  const noData = first.getGDALNoData();
  const empty =
    first.getBitsPerSample() === 32 && first.getSampleFormat() === 3 ? noData && Math.fround(noData) : noData;
  const range = model > RGB ? [0, 255] : await rangeOf(coarsest, colourSamples, noData);
  const [black, white] = model === WHITE_IS_ZERO ? range.reverse() : range;
  const gain = 255 / (white - black);
  const alphaGain = 255 / (2 ** first.getBitsPerSample() - 1);

  return async (image, window) => {
    const bands = async (samples: number[]): Promise<TypedArray[]> =>
      samples.length > 0 ? image.readRasters({ window, samples }) : [];
    // Overviews may be in another colour model than the image.
    const converted = modelOf(image) > RGB && ((await image.readRGB({ window })) as TypedArray[]);
    const plain = await bands([...(converted && model !== PALETTE ? [] : colourSamples), ...alphaSamples]);
    const opacity = alphaSamples.length > 0 ? plain.pop() : undefined;
    const [red, green = red, blue = red] = converted || plain;
    const [one, two = one, three = one] = plain.length > 0 ? plain : [red, green, blue];
    const pixels = new Uint8ClampedArray(4 * red.length);
    for (let i = 0; i < red.length; i++) {
      if (Number.isNaN(one[i]) || (one[i] === empty && two[i] === empty && three[i] === empty)) continue;
      pixels[4 * i] = (red[i] - black) * gain;
      pixels[4 * i + 1] = (green[i] - black) * gain;
      pixels[4 * i + 2] = (blue[i] - black) * gain;
      pixels[4 * i + 3] = opacity ? opacity[i] * alphaGain : 255;
    }
    return pixels;
  };
}
