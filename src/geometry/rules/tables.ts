import type { Band, Limits, LimitTable } from './limits.js';

// These figures come from second-hand transcriptions. Whatever shows them must say so.

export const TABLE_IDS = ['st-t1-a6-recommended', 'st-t1-a6-normal', 'st-t1-a6-extended', 'regulation-2014'] as const;
export type TableId = (typeof TABLE_IDS)[number];

/** Circumstances in which a table has other figures. */
export const CONDITIONS = ['heavy-traffic', 'permitted-cant-rate', 'hard-terrain'] as const;
export type Condition = (typeof CONDITIONS)[number];

/** The limits that a project is held to. */
export interface RuleChoice {
  table: TableId | 'own';
  conditions?: readonly Condition[];
  /** The user's table, which stays in the project while another is chosen. */
  own?: LimitTable;
}

export const DEFAULT_RULES: RuleChoice = { table: 'st-t1-a6-normal' };

interface Table {
  limits: Limits;
  conditions: Partial<Record<Condition, Limits>>;
}

/** A value up to 200 km/h, and another above. */
const stepAt200 = (value: number, above: number): Band[] => [{ upTo: 200, value }, { value: above }];

function elementLengths(least: number, ...[slow, fast, fastest]: number[]): Limits {
  const bands = [{ upTo: 120, perSpeed: slow, least }, { upTo: 200, perSpeed: fast }, { perSpeed: fastest }];
  return { arcLength: bands, straightLength: bands };
}

const EVERY_LEVEL: Limits = {
  speed: 250,
  cant: 150,
  leastCant: 20,
  sharpCurveCant: { under: 300, minus: 50, divisor: 1.5 },
  transitionLength: 30,
};
const NORMAL_LENGTHS = elementLengths(30, 0.35, 0.4, 0.65);

export const TABLES: Readonly<Record<TableId, Table>> = {
  'st-t1-a6-recommended': {
    limits: {
      ...EVERY_LEVEL,
      deficiency: 110,
      excess: 90,
      cantGradient: 1.6,
      cantRate: 35,
      deficiencyRate: 55,
      radius: 600,
      ...NORMAL_LENGTHS,
      abruptDeficiency: [{ upTo: 70, value: 50 }, { value: 0 }],
    },
    conditions: { 'heavy-traffic': { excess: 50 } },
  },
  'st-t1-a6-normal': {
    limits: {
      ...EVERY_LEVEL,
      deficiency: 130,
      excess: 110,
      cantGradient: 2,
      cantRate: 50,
      deficiencyRate: stepAt200(70, 55),
      radius: 300,
      ...NORMAL_LENGTHS,
      abruptDeficiency: [{ upTo: 70, value: 50 }, { upTo: 160, value: 64, perSpeed: -0.2 }, ...stepAt200(30, 25)],
    },
    conditions: { 'heavy-traffic': { excess: 80 } },
  },
  'st-t1-a6-extended': {
    limits: {
      ...EVERY_LEVEL,
      deficiency: 150,
      excess: 110,
      cantGradient: 2.5,
      cantRate: 60,
      deficiencyRate: stepAt200(80, 70),
      radius: 180,
      ...elementLengths(20, 0.25, 0.3, 0.55),
      abruptDeficiency: [{ upTo: 70, value: 60 }, ...stepAt200(50, 25)],
    },
    conditions: { 'heavy-traffic': { excess: 110 } },
  },
  'regulation-2014': {
    limits: { acceleration: 0.85, cantRate: 28, jerk: 0.3, cantGradient: 2 },
    conditions: { 'permitted-cant-rate': { cantRate: 50 }, 'hard-terrain': { jerk: 0.5 } },
  },
};

const chosen = new WeakMap<RuleChoice, Limits>();

/** The same object for the same choice, so that results can be kept by it. */
export function limitsOf(choice: RuleChoice = DEFAULT_RULES): Limits {
  if (choice.table === 'own') return choice.own?.limits ?? limitsOf();
  if (!chosen.has(choice)) {
    const { limits, conditions } = TABLES[choice.table];
    chosen.set(
      choice,
      (choice.conditions ?? []).reduce((all, name) => ({ ...all, ...conditions[name] }), limits),
    );
  }
  return chosen.get(choice)!;
}
