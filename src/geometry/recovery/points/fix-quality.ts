import { checkArgument } from '../../language/checks.js';
import type { Point } from '../../plane.js';
import { jitterOf } from './jitter.js';
import { gatherStations } from './stations.js';

/** Receivers' words for grades 0 to 3: a position that is guessed, from code alone, with float ambiguities, and fixed. */
const GRADES = [
  /none|no.?fix|invalid|not.valid|propagated|estimat|dead.?reck|^dr$|manual|simul|brak/,
  /single|autonom|standalone|dgps|dgnss|diff|sbas|waas|egnos|pps|^[23]d|^gps$|nawig/,
  /float|p[lł]yw/,
  /fix|rtk|_int|precy/,
];

/** The grade of each quality digit. In an NMEA GGA sentence 4 is fixed and 1 is single; in RTKLIB's Q, 1 and 5. */
const NMEA_GRADES = [0, 1, 1, 1, 3, 2, 0, 0, 0, 1];
const RTKLIB_GRADES = [0, 3, 2, 1, 1, 1, 2, 0, 0, 0];

/** A grade sets a survey's standard if this share of its points reach it. */
const LEAST_SHARE = 0.1;

/** Positions that jitter by more than this, in metres, are not fixed solutions. */
const MOST_FIXED_JITTER = 0.1;

/** The jitter of one kind of fix is measured on places this many metres apart, if there are enough of them. */
const JITTER_SPAN = 4;
const FEWEST_TO_MEASURE = 15;

/** A good fix is doubted if most of the points within this many of it are poor. */
const NEIGHBOURS = 50;

export function checkQuality(quality: readonly string[], count: number): void {
  const isWordList = Array.isArray(quality) && quality.findIndex((word) => typeof word !== 'string') < 0;
  checkArgument(isWordList && quality.length === count, 'quality', `['fixed', 'float', …], length === ${count}`);
}

/**
 * The grades of a survey's quality digits. Nothing in the digits says whose they are, so the positions decide: under
 * RTKLIB those marked 1 are the steadiest, and under NMEA the least steady. Where that does not show, the counts decide.
 */
function digitGrades(points: ArrayLike<Point>, quality: readonly string[]): number[] {
  const marked = NMEA_GRADES.map((): number[] => []);
  quality.forEach((word, i) => /^\s*\d\s*$/.test(word) && marked[Number(word)].push(i));
  const jitterAt = (indexes: readonly number[]): number => {
    const stations = gatherStations(points, indexes, JITTER_SPAN);
    return stations.length < FEWEST_TO_MEASURE ? NaN : Math.max(jitterOf(stations), 0.005);
  };
  const [ones, twos, fours, fives] = [1, 2, 4, 5].map((digit) => marked[digit]);
  const ofOnes = jitterAt(ones);
  const ofOthers = [fours, fives, twos].map(jitterAt).find((jitter) => jitter > 0) ?? NaN;
  if (ofOnes > MOST_FIXED_JITTER || ofOnes > 2 * ofOthers) return NMEA_GRADES;
  if (ofOthers > 2 * ofOnes) return RTKLIB_GRADES;
  const isNmea = fours.length >= LEAST_SHARE * quality.length || (fours.length > 0 && fives.length > ones.length);
  return isNmea ? NMEA_GRADES : RTKLIB_GRADES;
}

/** The grade of each word that a survey uses, or −1 for one that says nothing known. */
function gradesOf(points: ArrayLike<Point>, quality: readonly string[]): Map<string, number> {
  const words = new Map([...new Set(quality)].map((word) => [word, word.trim().toLowerCase()]));
  const plainWords = [...words.values()];
  const digits = plainWords.some((word) => /^\d$/.test(word)) ? digitGrades(points, quality) : [];
  // The NMEA reader's word for a single solution is "fix", which field controllers write for a fixed one.
  const isNmea = plainWords.some((word) => ['rtk', 'rtk-float', 'dgps-fix'].includes(word));
  const gradeOf = (word: string): number => {
    if (/^\d$/.test(word)) return digits[Number(word)];
    return word === 'fix' && isNmea ? 1 : GRADES.findIndex((grade) => grade.test(word));
  };
  return new Map([...words].map(([word, plain]) => [word, gradeOf(plain)]));
}

/** 1 for each point whose fix is of a lower grade than the survey's standard, or that has none. */
function belowStandard(points: ArrayLike<Point>, quality: readonly string[]): Uint8Array {
  const gradeOfWord = gradesOf(points, quality);
  const grades = Int8Array.from(quality, (word) => gradeOfWord.get(word)!);
  const isCommon = (least: number): boolean =>
    grades.filter((grade) => grade >= least).length >= LEAST_SHARE * grades.length;
  const standard = [3, 2].find(isCommon) ?? 1;
  return Uint8Array.from(grades, (grade) => Number(grade >= 0 && grade < standard));
}

/**
 * 1 for each point that has a poor fix. A few good fixes among many poor ones count as poor too: a receiver reports
 * them in a tunnel, where it cannot have them.
 */
export function poorFixes(points: ArrayLike<Point>, quality: readonly string[]): Uint8Array {
  const poor = belowStandard(points, quality);
  const before = new Uint32Array(poor.length + 1);
  poor.forEach((each, i) => (before[i + 1] = before[i] + each));
  const near = (i: number): number =>
    before[Math.min(i + NEIGHBOURS + 1, poor.length)] - before[Math.max(i - NEIGHBOURS, 0)];
  const doubted = poor.map((each, i) => Number(each || near(i) > NEIGHBOURS));
  // Where the fix comes and goes all the way, those few good fixes are the whole survey.
  const left = doubted.reduce((count, each) => count - each, poor.length);
  return left < (poor.length - before[poor.length]) / 4 ? poor : doubted;
}
