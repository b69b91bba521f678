import { containsCoordinate, getCenter, type Extent } from 'ol/extent.js';
import WMTSCapabilities from 'ol/format/WMTSCapabilities.js';
import { get as getProjection, getTransform } from 'ol/proj.js';
import { LON_LAT } from '../../../formats/crs.js';
import { isRegion } from '../area.js';
import { knownAs, plainCode, serviceProjection } from '../systems.js';
import { boundsIn, type Offer } from './offer.js';
import { hostOf } from './requests.js';
import { extentOf, STANDARD_PIXEL, wmtsBackdrop, type Matrix, type MatrixSet } from './wmts.js';

interface SetEntry {
  Identifier: string;
  SupportedCRS?: string;
  TileMatrix?: (Record<'ScaleDenominator' | `${'Tile' | 'Matrix'}${'Width' | 'Height'}`, number> & {
    Identifier: string;
    TopLeftCorner?: number[];
  })[];
}

type Limits = Record<`${'Min' | 'Max'}Tile${'Row' | 'Col'}`, number> & { TileMatrix: string };

interface LayerEntry {
  Identifier?: string;
  Title?: string;
  WGS84BoundingBox?: Extent;
  Format?: string[];
  Style?: { Identifier?: string; isDefault?: boolean }[];
  Dimension?: { Identifier: string; Default?: string; Value?: string[] }[];
  ResourceURL?: { resourceType?: string; format?: string; template?: string }[];
  TileMatrixSetLink?: { TileMatrixSet: string; TileMatrixSetLimits?: Limits[] }[];
}

interface Capabilities {
  ServiceIdentification?: { Title?: string };
  ServiceProvider?: { ProviderName?: string };
  OperationsMetadata?: {
    GetTile?: {
      DCP?: { HTTP?: { Get?: { href?: string; Constraint?: { AllowedValues?: { Value?: string[] } }[] }[] } };
    };
  };
  Contents?: { Layer?: LayerEntry[]; TileMatrixSet?: SetEntry[] };
}

const isPicture = (format = ''): boolean => /^image\/(png|jpe?g|webp|gif)|jpgpng|jpeg-png/.test(format);
const crsOf = ({ SupportedCRS = '' }: SetEntry): string => knownAs(plainCode(SupportedCRS));

function matricesOf(set: SetEntry, limits: readonly Limits[], northFirst: boolean, metres: number): Matrix[] {
  return (set.TileMatrix ?? [])
    .flatMap((matrix) => {
      const { Identifier: id, TopLeftCorner: [first, second] = [] } = matrix;
      const own = limits.find(({ TileMatrix }) => TileMatrix === id || TileMatrix === `${set.Identifier}:${id}`);
      if (limits.length > 0 && !own) return [];
      return {
        id,
        resolution: (matrix.ScaleDenominator * STANDARD_PIXEL) / metres,
        origin: northFirst ? [second, first] : [first, second],
        tileSize: [matrix.TileWidth, matrix.TileHeight],
        limits: own
          ? [own.MinTileCol, own.MinTileRow, own.MaxTileCol, own.MaxTileRow]
          : [0, 0, matrix.MatrixWidth - 1, matrix.MatrixHeight - 1],
      };
    })
    .filter((matrix) => matrix.resolution > 0 && extentOf(matrix).every(Number.isFinite))
    .sort((a, b) => b.resolution - a.resolution)
    .filter((matrix, i, all) => matrix.resolution !== all[i - 1]?.resolution);
}

function matrixSetOf(set: SetEntry, limits: readonly Limits[], bounds: Extent | undefined): MatrixSet[] {
  const crs = crsOf(set);
  if (!getProjection(crs)) return [];
  const projection = serviceProjection(crs);
  const northFirst = projection.getAxisOrientation().startsWith('ne');
  const [proper, swapped] = [northFirst, !northFirst].map((order) =>
    matricesOf(set, limits, order, projection.getMetersPerUnit() ?? 1),
  );
  if (proper.length === 0) return [];
  // Some servers write the corner in the wrong order. It shows when only the other order puts tiles on the layer.
  const middle = isRegion(bounds) && getTransform(LON_LAT, crs)?.(getCenter(bounds));
  const covers = (matrices: Matrix[]): boolean => !!middle && containsCoordinate(extentOf(matrices.at(-1)!), middle);
  return [{ id: set.Identifier, crs, matrices: !covers(proper) && covers(swapped) ? swapped : proper }];
}

/** The picture layers of a WMTS. `endpoint` chooses where to ask, given the address that the service names. */
export function wmtsOffers(document: Document, endpoint: (named?: string) => string): Offer[] {
  const all = (new WMTSCapabilities().read(document) ?? {}) as Capabilities;
  const byKeys = all.OperationsMetadata?.GetTile?.DCP?.HTTP?.Get?.find(
    ({ Constraint }) => Constraint?.some(({ AllowedValues }) => AllowedValues?.Value?.includes('KVP')) ?? true,
  );
  return (all.Contents?.Layer ?? []).flatMap((entry) => {
    const { Identifier: layer, Style = [], Format = [], Dimension = [], ResourceURL = [] } = entry;
    const template = ResourceURL.find(({ resourceType, format }) => resourceType === 'tile' && isPicture(format));
    const format = byKeys ? Format.find(isPicture) : (template?.format ?? Format.find(isPicture));
    if (!layer || !format) return [];
    const address = (!byKeys && template?.template) || endpoint(byKeys?.href);
    const bounds = boundsIn(entry.WGS84BoundingBox);
    const linked = (entry.TileMatrixSetLink ?? []).flatMap(({ TileMatrixSet, TileMatrixSetLimits = [] }) =>
      (all.Contents?.TileMatrixSet ?? [])
        .filter((set) => set.Identifier === TileMatrixSet)
        .map((set) => ({ set, limits: TileMatrixSetLimits })),
    );
    const sets = linked.flatMap(({ set, limits }) => matrixSetOf(set, limits, bounds));
    const backdrop = wmtsBackdrop({
      name: entry.Title || layer,
      credit: all.ServiceProvider?.ProviderName || all.ServiceIdentification?.Title || hostOf(endpoint()),
      bounds,
      address,
      layer,
      style: (Style.find(({ isDefault }) => isDefault) ?? Style.at(0))?.Identifier ?? '',
      format,
      dimensions: Object.fromEntries(Dimension.map((each) => [each.Identifier, each.Default ?? each.Value?.[0] ?? ''])),
      sets,
    });
    const unknown = linked.map(({ set }) => crsOf(set)).filter((crs) => !getProjection(crs));
    return { id: layer, systems: [...sets.map(({ crs }) => crs), ...unknown], backdrop };
  });
}
