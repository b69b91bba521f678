import type { Extent } from 'ol/extent.js';
import WMSCapabilities from 'ol/format/WMSCapabilities.js';
import { plainCode } from '../systems.js';
import { boundsIn, type Offer } from './offer.js';
import { hostOf } from './requests.js';
import { wmsBackdrop } from './wms.js';

interface LayerEntry {
  Name?: string;
  Title?: string;
  CRS?: string[];
  SRS?: string[];
  EX_GeographicBoundingBox?: Extent;
  LatLonBoundingBox?: { extent: Extent };
  Attribution?: { Title?: string };
  Layer?: LayerEntry[];
}

interface Capabilities {
  version?: string;
  Service?: { Title?: string; ContactInformation?: { ContactPersonPrimary?: { ContactOrganization?: string } } };
  Capability?: {
    Request?: { GetMap?: { Format?: string[]; DCPType?: { HTTP?: { Get?: { OnlineResource?: string } } }[] } };
    Layer?: LayerEntry;
  };
}

/** PNG first, since a layer may be an overlay or have gaps. */
const FORMATS = [/^image\/png$/, /^image\/png/, /^image\/jpeg$/, /^image\/(webp|gif)/];

/** The layers of a WMS 1.1 or 1.3. `endpoint` chooses where to ask, given the address that the service names. */
export function wmsOffers(document: Document, endpoint: (named?: string) => string): Offer[] {
  const { version = '1.3.0', Service, Capability } = (new WMSCapabilities().read(document) ?? {}) as Capabilities;
  const { Format = [], DCPType } = Capability?.Request?.GetMap ?? {};
  const address = endpoint(DCPType?.[0]?.HTTP?.Get?.OnlineResource);
  const format = FORMATS.flatMap((pattern) => Format.filter((name) => pattern.test(name)))[0] ?? 'image/png';
  const provider = Service?.ContactInformation?.ContactPersonPrimary?.ContactOrganization || Service?.Title;

  const offersOf = (entry: LayerEntry, above: { systems: string[]; bounds?: Extent; credit: string }): Offer[] => {
    const own = (entry.CRS ?? entry.SRS ?? []).flatMap((names) => names.split(/\s+/)).map(plainCode);
    const inherited = {
      systems: [...new Set([...own, ...above.systems])],
      bounds: boundsIn(entry.EX_GeographicBoundingBox ?? entry.LatLonBoundingBox?.extent) ?? above.bounds,
      credit: entry.Attribution?.Title || above.credit,
    };
    const below = (entry.Layer ?? []).flatMap((child) => offersOf(child, inherited));
    if (!entry.Name) return below;
    const backdrop = wmsBackdrop({
      ...inherited,
      name: entry.Title || entry.Name,
      address,
      version,
      layer: entry.Name,
      format,
    });
    return [{ id: entry.Name, systems: inherited.systems, backdrop }, ...below];
  };
  return Capability?.Layer ? offersOf(Capability.Layer, { systems: [], credit: provider || hostOf(address) }) : [];
}
