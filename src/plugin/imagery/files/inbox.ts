import { createEmpty, extend, isEmpty } from 'ol/extent.js';
import { rasterKind } from '../../../formats/rasters/kind.js';
import { systemInWkt, systemOfRaster } from '../../../formats/rasters/system.js';
import { readWorldFile, type Affine } from '../../../formats/rasters/world-file.js';
import { decodeText } from '../../../formats/text/decode.js';
import { errorFactory } from '../../../geometry/language/error.js';
import type { ToolContext } from '../../../tools/tool.js';
import { showBounds } from '../area.js';
import type { Stack } from '../stack.js';
import { canShow } from '../systems.js';
import { reasonOf } from '../texts.js';
import { blobBytes, decodePicture, decodeTiff } from './decode.js';
import { middleOf, rasterBackdrop, type Raster } from './raster.js';
import { remoteBytes } from './remote.js';

/** An image that lacks its position, or whose system has to be asked for. */
export interface WaitingImage {
  name: string;
  raster: Raster;
  affine?: Affine;
  /** The system that its files name. */
  named?: string;
  /** The system to propose. */
  crs?: string;
}

export interface WorldFile {
  name: string;
  affine: Affine;
}

const TEXTS = {
  placed: {
    en: '{name}: {width} × {height} pixels, in {crs}.',
    pl: '{name}: {width} × {height} px, w układzie {crs}.',
  },
  told: {
    en: '{name}: {width} × {height} pixels, in {crs} to judge by its coordinates.',
    pl: '{name}: {width} × {height} px, układ {crs} rozpoznano po współrzędnych.',
  },
  slow: {
    en: '{name} has no overviews, so a view of all of it takes a while. A COG opens at once: gdal_translate -of COG.',
    pl: '{name} nie ma piramid, więc widok całości pojawi się po chwili. COG otwiera się od razu: gdal_translate -of COG.',
  },
  leftOut: {
    en: '{name} was left out: its image holds its own position.',
    pl: 'Pominięto {name}: obraz ma własną georeferencję.',
  },
  lonelySystem: {
    en: '{name} only names a coordinate system. Open it together with its image.',
    pl: '{name} określa tylko układ współrzędnych. Otwórz go razem z obrazem.',
  },
};

const inboxError = errorFactory({
  'not-a-raster': {
    en: 'This is neither a GeoTIFF, PNG, JPEG, WebP, GIF or BMP image nor a world file.',
    pl: 'To nie jest obraz GeoTIFF, PNG, JPEG, WebP, GIF ani BMP, ani plik georeferencji.',
  },
  'wavelet-raster': {
    en: 'JPEG 2000 and MrSID images cannot be opened. Convert it: gdal_translate -of COG.',
    pl: 'Obrazów JPEG 2000 i MrSID nie można otworzyć. Przekonwertuj plik: gdal_translate -of COG.',
  },
  'foreign-raster': {
    en: 'The image is in {crs}, which this map does not know. Reproject it: gdalwarp -t_srs {project}.',
    pl: 'Obraz jest w układzie {crs}, którego ta mapa nie zna. Przelicz go: gdalwarp -t_srs {project}.',
  },
});

/** Without the endings of the image and of its companion, as in `sheet.tfw` or `sheet.png.aux.xml`. */
function stemOf(name: string): string {
  return name.toLowerCase().replace(/(\.(tiff?|png|jpe?g|webp|gif|bmp))?(\.aux\.xml|\.[^.]*)$/, '');
}

const areNamesakes = (one: { name: string }, other: { name: string }): boolean =>
  stemOf(one.name) === stemOf(other.name);

/** Takes images and world files in any order, and puts each image on the map once its place is known. */
export class Inbox {
  images: readonly WaitingImage[] = [];
  worldFiles: readonly WorldFile[] = [];
  #systemFiles: { name: string; crs?: string }[] = [];
  #queue = Promise.resolve();
  #jobs = 0;
  /** Of what has been placed since the view was last moved. */
  #bounds = createEmpty();

  constructor(
    private readonly context: ToolContext,
    private readonly life: AbortSignal,
    private readonly stack: Stack,
  ) {
    life.addEventListener('abort', () => this.images.forEach((image) => this.dismiss(image)));
  }

  get isBusy(): boolean {
    return this.#jobs > 0;
  }

  open(files: readonly File[]): void {
    this.#jobs++;
    this.#queue = this.#queue.then(async () => {
      const before = new Set<unknown>([...this.images, ...this.worldFiles]);
      for (const file of files) await this.#explained(file.name, () => this.#read(file));
      const isNew = (item: unknown): boolean => !before.has(item);
      const [images, worldFiles] = [this.images.filter(isNew), this.worldFiles.filter(isNew)];
      // One image and one world file that come together belong together, whatever their names.
      const isPair = images.length === 1 && worldFiles.length === 1 && !images[0].affine;
      const isSpokenFor = (): boolean => this.images.some((image) => areNamesakes(image, worldFiles[0]));
      if (isPair && !isSpokenFor()) this.#join(images[0], worldFiles[0]);
      await this.#finish();
    });
    this.context.update();
  }

  openAddress(url: URL): void {
    const name = url.pathname.split('/').findLast(Boolean) ?? url.host;
    this.#jobs++;
    void this.#explained(name, async () => {
      const raster = await decodeTiff(await remoteBytes(url.href, this.life));
      this.#receive(name, { ...raster, credit: url.host });
    }).then(() => this.#finish());
  }

  /** The operator's word that two files of different names belong together. */
  pair(image: WaitingImage, worldFile: WorldFile): void {
    this.#join(image, worldFile);
    this.open([]);
  }

  /** The operator's answer about an image's system. */
  async place(image: WaitingImage, crs: string): Promise<void> {
    await this.#explained(image.name, () => this.#place(image, crs, TEXTS.placed));
    this.open([]);
  }

  dismiss(item: WaitingImage | WorldFile): void {
    if ('raster' in item) item.raster.close?.();
    this.#forget(item);
  }

  #forget(item: WaitingImage | WorldFile): void {
    this.images = this.images.filter((other) => other !== item);
    this.worldFiles = this.worldFiles.filter((other) => other !== item);
  }

  async #explained(name: string, work: () => Promise<void> | void): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.context.notify(`${name}: ${reasonOf(error, this.context.locale)}`, 'error');
    }
  }

  async #read(file: File): Promise<void> {
    const { name } = file;
    const kind = await rasterKind(file);
    if (kind === 'tiff') return this.#receive(name, await decodeTiff(blobBytes(file)));
    if (kind === 'picture') return this.#receive(name, await decodePicture(file));
    if (!kind || kind === 'wavelet') throw inboxError(kind ? 'wavelet-raster' : 'not-a-raster');
    const { text } = decodeText(new Uint8Array(await file.arrayBuffer()));
    if (kind === 'system-file') this.#systemFiles.push({ name, crs: systemInWkt(text) });
    else
      this.worldFiles = [...this.worldFiles.filter((old) => old.name !== name), { name, affine: readWorldFile(text) }];
  }

  #receive(name: string, raster: Raster): void {
    if (this.life.aborted) return raster.close?.();
    for (const old of this.images) if (old.name === name) this.dismiss(old);
    this.images = [...this.images, { name, raster, affine: raster.affine, named: raster.crs }];
  }

  #join(image: WaitingImage, worldFile: WorldFile): void {
    image.affine = worldFile.affine;
    this.#forget(worldFile);
  }

  async #finish(): Promise<void> {
    const { context } = this;
    const systemFiles = this.#systemFiles.splice(0);
    for (const file of systemFiles) {
      const image = this.images.find((other) => areNamesakes(other, file));
      if (image) image.named ??= file.crs;
      else context.notify(context.text(TEXTS.lonelySystem, { name: file.name }), 'warning');
    }
    for (const worldFile of this.worldFiles) {
      const image = this.images.find((other) => areNamesakes(other, worldFile));
      if (!image) continue;
      if (image.raster.affine) context.notify(context.text(TEXTS.leftOut, { name: worldFile.name }));
      else image.affine = worldFile.affine;
      this.#forget(worldFile);
    }
    for (const image of this.images) await this.#explained(image.name, () => this.#settle(image));
    const bounds = this.#bounds;
    this.#bounds = createEmpty();
    this.#jobs--;
    if (!isEmpty(bounds) && !this.life.aborted) await this.#explained('', () => showBounds(context, bounds));
    context.update();
  }

  #settle(image: WaitingImage): void {
    const { raster, affine, named } = image;
    if (!affine || !this.images.includes(image)) return;
    const project = this.context.committed.crs;
    const { crs, settled } = systemOfRaster(named, middleOf(raster, affine), project);
    image.crs ??= crs;
    if (!settled) return;
    try {
      if (!canShow(crs!, this.context.map.getView().getProjection()))
        throw inboxError('foreign-raster', { crs: crs!, project });
      this.#place(image, crs!, named ? TEXTS.placed : TEXTS.told);
    } catch (error) {
      this.dismiss(image);
      throw error;
    }
  }

  #place(image: WaitingImage, crs: string, message: typeof TEXTS.placed): void {
    const { name, raster, affine } = image;
    const { width, height } = raster.levels[0];
    const backdrop = rasterBackdrop(name, raster, affine!, crs);
    this.#forget(image);
    this.stack.add(backdrop);
    extend(this.#bounds, backdrop.bounds);
    this.context.notify(this.context.text(message, { name, width, height, crs }));
    if (raster.isSlow) this.context.notify(this.context.text(TEXTS.slow, { name }), 'warning');
  }
}
