import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readSurvey } from '../../src/formats/index.js';
import { chainDesignOf } from '../../src/formats/project/designs.js';
import { recoverAlignment } from '../../src/geometry/index.js';
import { sharedFile } from '../support/shared-data.js';
import { reportOn, rowsOf } from '../tools/reports/support.js';

const surveyOf = (path) => readSurvey(readFileSync(sharedFile(path)));

test('the slew table of five signals beside a train’s run has five rows, one of them 35 m away', () => {
  const { alignment } = recoverAlignment(surveyOf('surveys/train-run-pl2000.txt').points);
  const { points, names } = surveyOf('faults/signals.csv');
  const survey = { id: '2', name: 'Signals', points, names };
  const rows = rowsOf(reportOn([chainDesignOf({ name: 'Run', alignment }, '1')], { kind: 'slews', survey }), 'Run');
  expect(rows.map((row) => row.Point).sort()).toEqual(names.toSorted());
  const far = rows.filter((row) => row['Move the track'] === 'Far point');
  expect(far.map((row) => Math.round(Math.abs(row['Slew [mm]']) / 1000))).toEqual([35]);
});
