import type { SurveyItem } from '../../formats/project/project.js';

/** Receivers' words for a position that is guessed, from code alone, from float ambiguities, and from fixed ones. */
const GRADES = [
  /none|no.?fix|invalid|not.valid|propagated|estimat|dead.?reck|^dr$|manual|simul|brak/,
  /single|autonom|standalone|dgps|dgnss|diff|sbas|waas|egnos|pps|^[23]d|^gps$|nawig/,
  /float|p[lł]yw/,
  /fix|rtk|_int|precy/,
];

/** The quality digits of an NMEA GGA sentence. */
const GGA_GRADES = [0, 1, 1, 1, 3, 2, 0, 0, 0, 1];

/** A grade sets a survey's standard if this share of its points reach it. */
const LEAST_SHARE = 0.1;

/** −1 for a word that says nothing known. Some can only be read among the survey's other words. */
function gradeOf(word: string, words: readonly string[]): number {
  // RTKLIB writes 1 for a fixed solution and 5 for a single one, and has no use for NMEA's 4.
  if (/^\d$/.test(word)) return words.includes('4') ? GGA_GRADES[Number(word)] : word === '0' ? 0 : -1;
  if (word === 'fix' && words.some((other) => ['rtk', 'rtk-float', 'dgps-fix'].includes(other))) return 1;
  return GRADES.findIndex((grade) => grade.test(word));
}

const masks = new WeakMap<readonly string[], Uint8Array>();

/** 1 for each point whose fix is of a lower grade than the survey's standard, or that has none. */
function poorFixes({ points, quality }: SurveyItem): Uint8Array {
  if (!quality) return new Uint8Array(points.length);
  if (masks.has(quality)) return masks.get(quality)!;
  const counts = new Map<string, number>();
  for (const word of quality) counts.set(word, (counts.get(word) ?? 0) + 1);
  const plain = (word: string): string => word.trim().toLowerCase();
  const words = [...counts.keys()].slice(0, 100).map(plain);
  const grades = new Map([...counts.keys()].map((word) => [word, gradeOf(plain(word), words)]));
  const reaching = (grade: number): number =>
    [...counts].reduce((sum, [word, count]) => sum + (grades.get(word)! >= grade ? count : 0), 0);
  const standard = [3, 2].find((grade) => reaching(grade) >= LEAST_SHARE * quality.length) ?? 1;
  const mask = new Uint8Array(quality.length);
  quality.forEach((word, i) => (mask[i] = Number(grades.get(word)! >= 0 && grades.get(word)! < standard)));
  masks.set(quality, mask);
  return mask;
}

/** A good fix is doubted if most of the points within this many of it are poor. */
const NEIGHBOURS = 50;

/** The poor fixes and the islands of good ones among them, through which a fit would bridge a tunnel on no evidence. */
export function poorStretches(survey: SurveyItem): Uint8Array {
  const poor = poorFixes(survey);
  const before = new Uint32Array(poor.length + 1);
  poor.forEach((each, i) => (before[i + 1] = before[i] + each));
  const near = (i: number): number =>
    before[Math.min(i + NEIGHBOURS + 1, poor.length)] - before[Math.max(i - NEIGHBOURS, 0)];
  const doubted = poor.map((each, i) => Number(each || near(i) > NEIGHBOURS));
  // Where the fix comes and goes all the way, the islands are the survey.
  const left = doubted.reduce((count, each) => count - each, poor.length);
  return left < (poor.length - before[poor.length]) / 4 ? poor : doubted;
}
