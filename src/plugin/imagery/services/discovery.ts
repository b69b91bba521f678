import { checkLimit } from '../../../formats/limits.js';
import { rasterKind } from '../../../formats/rasters/kind.js';
import { decodeText } from '../../../formats/text/decode.js';
import { AlignmentError, errorFactory } from '../../../geometry/language/error.js';
import type { Offer } from './offer.js';
import { exceptionIn, fetchBytes, hostOf, withRetries } from './requests.js';
import { wmsOffers } from './wms-capabilities.js';
import { wmtsOffers } from './wmts-capabilities.js';

const discoveryError = errorFactory({
  'not-a-service': {
    en: 'What {host} sends is neither the capabilities of a WMS or WMTS nor a GeoTIFF. The address of XYZ tiles has {z}, {x} and {y} in it.',
    pl: 'Odpowiedź serwera {host} nie jest opisem usługi WMS lub WMTS ani plikiem GeoTIFF. Adres kafelków XYZ zawiera {z}, {x} i {y}.',
  },
  'damaged-capabilities': {
    en: 'The capabilities that {host} sends are not well-formed XML, or declare entities, which are refused.',
    pl: 'Opis usługi z serwera {host} nie jest poprawnym dokumentem XML albo deklaruje encje, które są niedozwolone.',
  },
  'no-layers': {
    en: 'The service at {host} lists no layer of pictures.',
    pl: 'Usługa na serwerze {host} nie udostępnia żadnej warstwy obrazowej.',
  },
});

/** What a copied request has besides the service's own address. Other keys, such as `map` or a token, stay. */
const REQUEST_KEYS =
  /^(service|request|(accept)?versions?|layers?|styles?|format|transparent|[cs]rs|bbox|width|height|tile(matrix(set)?|row|col))$/i;

function withoutRequest(address: string): string {
  const url = new URL(address);
  const kept = url.search.slice(1).split('&');
  url.search = kept.filter((pair) => pair && !REQUEST_KEYS.test(pair.split('=')[0])).join('&');
  url.hash = '';
  return url.href.replace(/\?$/, '');
}

/** The requests that may tell what an address is, the likeliest first. */
function guesses(address: string): string[] {
  const base = withoutRequest(address);
  const services = /wmts/i.test(address) ? ['WMTS', 'WMS'] : ['WMS', 'WMTS'];
  const asked = services.map(
    (name) => `${base}${base.includes('?') ? '&' : '?'}SERVICE=${name}&REQUEST=GetCapabilities`,
  );
  return /\.(xml|tiff?)$/i.test(new URL(address).pathname) ? [address] : [...asked, address];
}

async function textOf(body: Blob): Promise<string> {
  try {
    return decodeText(new Uint8Array(await body.arrayBuffer())).text.trimStart();
  } catch (error) {
    if (error instanceof AlignmentError) return '';
    throw error;
  }
}

function offersIn(text: string, address: string): Offer[] {
  const host = hostOf(address);
  const root = /<(?:\w+:)?(WMS_|WMT_MS_|)Capabilities[\s>]/.exec(text);
  if (!root) throw exceptionIn(text, address) ?? discoveryError('not-a-service', { host });
  const document = text.includes('<!ENTITY') ? undefined : new DOMParser().parseFromString(text, 'text/xml');
  if (!document || document.querySelector('parsererror')) throw discoveryError('damaged-capabilities', { host });
  // Services behind a proxy often name an address that works only inside it. The one that answered is safer.
  const isFile = /\.xml$/i.test(new URL(address).pathname);
  const endpoint = (named?: string): string => withoutRequest(isFile && named ? new URL(named, address).href : address);
  const offers = (root[1] ? wmsOffers : wmtsOffers)(document, endpoint);
  if (offers.length === 0) throw discoveryError('no-layers', { host });
  return offers;
}

async function ask(address: string, signal: AbortSignal): Promise<Offer[] | 'tiff'> {
  const isTiff = async (parts: readonly BlobPart[]): Promise<boolean> =>
    (await rasterKind(new Blob(parts.slice(0, 4)))) === 'tiff';
  const { body } = await fetchBytes(address, signal, {
    range: /\.tiff?$/i.test(new URL(address).pathname) ? 'bytes=0-1023' : undefined,
    async isEnough(chunks, size) {
      checkLimit('file-too-large', size / 2 ** 20);
      return chunks.length <= 4 && isTiff(chunks);
    },
  });
  return (await isTiff([body])) ? 'tiff' : offersIn(await textOf(body), address);
}

/** Tells by its answers what an address is: a WMS or WMTS with its layers, or a TIFF. */
export function discover(address: string, signal: AbortSignal): Promise<Offer[] | 'tiff'> {
  return withRetries(async () => {
    const errors: unknown[] = [];
    for (const guess of guesses(address)) {
      try {
        return await ask(guess, signal);
      } catch (error) {
        if (!(error instanceof AlignmentError) || error.code === 'service-silent') throw error;
        errors.push(error);
      }
    }
    throw errors[0];
  }, signal);
}
