import { chainageAt, type Chainage, type ChainageEquation } from '../../geometry/chainage/chainage.js';
import type { ArcSettings, ElementShape } from '../../geometry/elements/shape.js';
import { LARGEST_VALUE } from '../../geometry/language/checks.js';
import { rounded } from '../../geometry/numerics/rounding.js';
import { xmlNumber, type XmlElement } from '../text/xml.js';
import { ROUNDING } from './elements.js';
import type { landXmlNotice } from './messages.js';

/** Adds a notice about the alignment that is being read. */
export type Remark = (code: Parameters<typeof landXmlNotice>[0], values?: { count?: number; largest?: number }) => void;

interface CantStation {
  station: number;
  /** In millimetres, and negative where it is adverse. */
  cant: number;
  /** In km/h. */
  speed?: number;
}

/** How near a cant station must be to an arc's end to belong to it, in metres. */
const STATION_REACH = 0.05;

/** Smaller differences of cant, in millimetres, are rounding. */
const CANT_ROUNDING = 1;

/** No cant is this many metres, and none is this few millimetres. */
const LARGEST_CANT_IN_METRES = 0.5;

/** A station in metres, or NaN. */
export function stationOf({ attributes }: XmlElement, name: string, unit: number): number {
  const station = xmlNumber(attributes[name]) * unit;
  return Math.abs(station) <= LARGEST_VALUE ? station : NaN;
}

/** `staInternal` is the start's chainage plus the distance. Inframodel marks kilometre posts with idle equations. */
export function chainageOf(
  start: number,
  length: number,
  stated: readonly { internal: number; ahead: number }[],
  remark: Remark,
): Chainage {
  const equations: ChainageEquation[] = [];
  let shift = 0;
  let first = start;
  let used = 0;
  for (const { internal, ahead } of stated.toSorted((a, b) => a.internal - b.internal)) {
    const distance = internal - start;
    if (Math.abs(ahead - internal - shift) < ROUNDING / 10 || distance > length + ROUNDING) continue;
    shift = ahead - internal;
    used++;
    if (distance <= 0) first = start + shift;
    else equations.push({ distance: Math.min(distance, length), ahead });
  }
  if (used < stated.length) remark('equations-skipped', { count: stated.length - used });
  return equations.length > 0 ? { start: first, equations } : { start: first };
}

/** The schema asks for millimetres and km/h, or inches and mph. Inframodel writes metres. */
export function cantStationsOf(elements: readonly XmlElement[], unit: number, imperial: boolean): CantStation[] {
  const cants = elements.map(({ attributes }) => Math.abs(xmlNumber(attributes.appliedCant)));
  const scale = imperial ? 25.4 : cants.every((cant) => cant < LARGEST_CANT_IN_METRES) ? 1000 : 1;
  return elements.map((element, i) => {
    const speed = xmlNumber(element.attributes.speed) * (imperial ? 1.609344 : 1);
    const sign = /^(true|1)$/.test(element.attributes.adverse ?? '') ? -1 : 1;
    return {
      station: stationOf(element, 'station', unit),
      cant: sign * cants[i] * scale,
      ...(speed >= 1 && speed < 1000 && { speed: rounded(speed, 3) }),
    };
  });
}

/** The index of the first station beyond a place. */
function indexAfter(stations: readonly CantStation[], place: number): number {
  let [low, high] = [0, stations.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (stations[middle].station > place) high = middle;
    else low = middle + 1;
  }
  return low;
}

/**
 * The cant and speed of each arc, by its index. Stations should be internal ones, but programs also write distances
 * and chainages after an equation, so each arc takes the way of counting that has stations at both of its ends.
 */
export function arcSettingsFrom(
  stated: readonly CantStation[],
  shapes: readonly ElementShape[],
  start: number,
  chainage: Chainage,
  remark: Remark,
): Map<number, ArcSettings> {
  const settings = new Map<number, ArcSettings>();
  if (stated.length === 0) return settings;
  const stations = stated.toSorted((a, b) => a.station - b.station);
  const isStation = (place: number): boolean =>
    indexAfter(stations, place + STATION_REACH) > indexAfter(stations, place - STATION_REACH);
  let [end, isSimplified] = [0, false];
  shapes.forEach(({ type, length }, index) => {
    const distance = (end += length) - length;
    if (type !== 'arc') return;
    const fits = (place: number): boolean => isStation(place) && isStation(place + length);
    const internal = start + distance;
    const from = fits(internal) ? internal : ([distance, chainageAt(chainage, distance)].find(fits) ?? internal);
    const next = indexAfter(stations, from + length / 2);
    if (next === 0 || next === stations.length) return;
    const [before, after] = [stations[next - 1], stations[next]];
    const share = (from + length / 2 - before.station) / (after.station - before.station);
    const cant = before.cant + share * (after.cant - before.cant);
    const spansArc = before.station < from + STATION_REACH && after.station > from + length - STATION_REACH;
    isSimplified ||= cant < 0 || Math.abs(after.cant - before.cant) > CANT_ROUNDING || (cant > 0 && !spansArc);
    settings.set(index, { cant: rounded(Math.max(cant, 0), 3), ...(before.speed && { speed: before.speed }) });
  });
  if (isSimplified) remark('cant-simplified');
  return settings;
}
