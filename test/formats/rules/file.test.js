import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { projectFrom, writeProject } from '../../../src/formats/project/file.js';
import { emptyProject } from '../../../src/formats/project/project.js';
import { readLimitTable, writeLimitTable } from '../../../src/formats/rules/file.js';
import { AlignmentError } from '../../../src/geometry/index.js';
import { BOUNDS, limitAt } from '../../../src/geometry/rules/limits.js';
import { limitsOf, TABLE_IDS } from '../../../src/geometry/rules/tables.js';

const read = (text, encoding = 'utf8') => readLimitTable(Buffer.from(text, encoding), 'file');

function errorOf(text) {
  try {
    read(text);
  } catch (error) {
    expect(error).toBeInstanceOf(AlignmentError);
    return error;
  }
}

describe('a file of limits', () => {
  it.each(TABLE_IDS)('gives back the saved %s', (table) => {
    const saved = { name: 'a"b: <i>,\nż', source: 's', caveat: 'c', limits: limitsOf({ table }) };
    expect(read(writeLimitTable(saved))).toEqual(saved);
  });

  it('needs only one limit, in any encoding', () => {
    const text = '\ufeff{ "limits": { "cantRate": [{ "upTo": 100, "value": 40 }, { "perSpeed": 0.2, "least": 25 }] } }';
    for (const encoding of ['utf8', 'utf16le']) {
      const { name, limits } = read(text, encoding);
      expect(name).toBe('file');
      expect([100, 110, 200].map((speed) => limitAt(limits.cantRate, speed))).toEqual([40, 25, 40]);
    }
  });

  it.each([
    ['{ "type": "FeatureCollection" }', 'not-a-limit-table', '“limits”'],
    ['{ "limits": {} }', 'not-a-limit-table', '“limits”'],
    ['null', 'not-a-limit-table', '“limits”'],
    ['{ "limits": { "defficiency": 100 } }', 'unknown-limit', 'limits.defficiency'],
    ['{ "limits": { "cant": 150 }, "radius": 300 }', 'misplaced-limit', 'radius'],
    ['{ "limits": { "cantGradient": "1,6" } }', 'limit-not-a-number', 'limits.cantGradient'],
    ['{ "limits": { "cant": -1 } }', 'limit-not-a-number', 'limits.cant'],
    ['{ "limits": { "cant": 1e999 } }', 'limit-not-a-number', 'limits.cant'],
    ['{ "limits": { "jerk": [] } }', 'bad-limit-bands', 'limits.jerk'],
    ['{ "limits": { "jerk": [{ "upTo": 100 }] } }', 'bad-limit-bands', 'limits.jerk'],
    ['{ "limits": { "jerk": [{ "value": 1 }, { "upTo": 90, "value": 2 }] } }', 'bad-limit-bands', 'limits.jerk'],
    ['{ "limits": { "jerk": [{ "vaule": 1 }] } }', 'bad-limit-bands', 'limits.jerk.0.vaule'],
    [
      '{ "limits": { "sharpCurveCant": { "under": 300, "minus": 50, "divisor": 0 } } }',
      'bad-sharp-curve-cant',
      'divisor',
    ],
    ['{ "source": 5, "limits": { "cant": 1 } }', 'limit-not-text', 'source'],
    ['{ "limits": {\n"cantGradient": 1,6 } }', 'bad-json-line', 'line 2'],
  ])('refuses %s', (text, code, named) => {
    const error = errorOf(text);
    expect(error.code).toBe(code);
    expect(error.message).toContain(named);
    expect(error.messageIn('pl')).not.toBe(error.message);
  });

  it('refuses a large file before parsing it', () => {
    expect(errorOf('x'.repeat(100_001)).code).toBe('limit-table-too-large');
  });

  it('is refused in words or gives finite limits, whatever it holds', () => {
    const band = fc.dictionary(
      fc.constantFrom('upTo', 'value', 'perSpeed', 'least'),
      fc.integer({ min: -5, max: 300 }),
    );
    const value = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.nat(200), fc.array(band, { maxLength: 2 }));
    const limits = fc.dictionary(fc.constantFrom(...Object.keys(BOUNDS), 'sharpCurveCant', 'constructor'), value, {
      maxKeys: 2,
    });
    fc.assert(
      fc.property(limits, (given) => {
        const text = JSON.stringify({ limits: given });
        const error = errorOf(text);
        if (error) expect(error.message).not.toMatch(/\{(path|names)\}/);
        else
          for (const name of Object.keys(given)) expect(limitAt(read(text).limits[name], 100)).toBeLessThan(Infinity);
      }),
      { numRuns: 300 },
    );
  });
});

describe('the choice of limits', () => {
  const stored = (rules) => projectFrom(JSON.parse(writeProject({ ...emptyProject('EPSG:2177'), rules }))).rules;

  it('is kept in the project file', () => {
    const rules = { table: 'own', conditions: ['hard-terrain'], own: { name: 'Mine', limits: { radius: 450 } } };
    expect(stored(rules)).toEqual(rules);
  });

  it.each([{ table: 'own' }, { table: 'other' }])('is damaged as %j', (rules) => {
    expect(() => stored(rules)).toThrow(/project\.rules/);
  });
});
