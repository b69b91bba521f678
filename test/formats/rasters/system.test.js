import { expect, test } from 'vitest';
import { systemInWkt, systemOfRaster } from '../../../src/formats/rasters/system.js';
import { WARSAW } from '../support.js';

const DATUM = 'GEOGCS["ETRS89",DATUM["D",SPHEROID["GRS 1980",6378137,298.257]],AUTHORITY["EPSG","4258"]]';

test.each([
  [`PROJCS["x",${DATUM},UNIT["metre",1,AUTHORITY["EPSG","9001"]],AUTHORITY["EPSG","2177"]]\n`, 'EPSG:2177'],
  [`PROJCS["x",${DATUM},UNIT["metre",1,AUTHORITY["EPSG","9001"]]]`, undefined],
  [`<PAMDataset><SRS>PROJCS["x",${DATUM},AUTHORITY["EPSG","2180"]]</SRS></PAMDataset>`, 'EPSG:2180'],
  ['PROJCRS["x",\n  ID["EPSG",32633]]', 'EPSG:32633'],
  [DATUM, 'EPSG:4326'],
  ['PROJCS["ETRS_1989_Poland_CS2000_Zone_7",UNIT["Meter",1.0]]', 'EPSG:2178'],
  ['PROJCS["ETRF2000-PL_CS2000_15",UNIT["Meter",1.0]]', 'EPSG:2176'],
  ['PROJCS["ETRF2000-PL_CS92",UNIT["Meter",1.0]]', 'EPSG:2180'],
])('%s names %s', (text, crs) => {
  expect(systemInWkt(text)).toBe(crs);
});

test.each([
  [undefined, [5600000, 5610000], 'EPSG:2177', 'EPSG:2176', true],
  [undefined, [8450000, 5900000], 'EPSG:2177', 'EPSG:2179', true],
  [undefined, WARSAW.pl1992, 'EPSG:2177', 'EPSG:2180', true],
  [undefined, WARSAW.lonLat, 'EPSG:2177', 'EPSG:4326', true],
  [undefined, WARSAW.pl1992, 'EPSG:32633', 'EPSG:2180', false],
  [undefined, [1000, 2000], 'EPSG:2177', undefined, false],
  ['EPSG:2177', WARSAW.zone7, 'EPSG:2177', 'EPSG:2178', false],
  ['EPSG:31370', WARSAW.pl1992, 'EPSG:2177', 'EPSG:31370', true],
])('an image marked %s at %j, in a project in %s, is in %s (settled: %s)', (named, middle, project, crs, settled) => {
  expect(systemOfRaster(named, middle, project)).toEqual({ crs, settled });
});
