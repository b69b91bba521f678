import type { Point } from '../../geometry/plane.js';
import { isGeographic, LON_LAT, POLISH_SYSTEMS } from '../crs.js';
import { noticeFactory } from '../notice.js';
import { inferredSource } from './placement.js';
import type { AxisOrder, ReadOptions } from './survey.js';
import { isZone, readingsOf, type Axes } from './systems.js';

const gridNotice = noticeFactory({
  'axes-swapped': {
    en: 'The file gives its coordinates in the opposite order to the rule of its format. It was read that way.',
    pl: 'Plik podaje współrzędne w kolejności odwrotnej niż przewiduje jego format. Tak też go odczytano.',
  },
  'crs-overruled': {
    en: 'The file names the system {declared}, but its coordinates cannot be in it.',
    pl: 'Plik podaje układ {declared}, ale jego współrzędne nie mogą z niego pochodzić.',
  },
});

/** The format's own order, unless the numbers make sense in PL-2000 only the other way round. */
export function detectAxisOrder(
  pairs: readonly Point[],
  usual: AxisOrder,
  declared: string | undefined,
  options: ReadOptions,
): Axes {
  const readings = options.axisOrder ? [] : readingsOf(pairs);
  const swapped =
    readings.length > 0 &&
    readings.every(({ crs, axisOrder }) => axisOrder !== usual && isZone(crs) && crs === (declared ?? crs));
  return swapped
    ? { axisOrder: readings[0].axisOrder, notices: [gridNotice('axes-swapped')] }
    : { axisOrder: options.axisOrder ?? usual, notices: [] };
}

/** The system of a CAD file, which is never in degrees and often names a system left over from another job. */
export function detectGrid(
  pairs: readonly Point[],
  usual: AxisOrder,
  declared: string | undefined,
  options: ReadOptions,
): Axes {
  const { axisOrder, notices } = detectAxisOrder(pairs, usual, options.sourceCrs ?? declared, options);
  if (options.sourceCrs) return { sourceCrs: options.sourceCrs, axisOrder, notices };
  const told = readingsOf(pairs, [axisOrder]).find(({ crs }) => crs !== LON_LAT)?.crs;
  if (declared) {
    const isWrong = isGeographic(declared) || (POLISH_SYSTEMS.has(declared) && told !== declared);
    if (isWrong) notices.push(gridNotice('crs-overruled', { declared }));
    // With nothing better to go by, the name stays, as long as no point is moved on the strength of it.
    const isHarmless = !told && !isGeographic(declared) && (options.crs ?? declared) === declared;
    if (!isWrong || isHarmless) return { sourceCrs: declared, axisOrder, notices };
  }
  const source = inferredSource(told, options.crs);
  return { sourceCrs: source.crs, axisOrder, notices: [...notices, ...source.notices] };
}
