import { namedColumn, type Detail } from '../lists/layout/header.js';
import { readHeight } from '../lists/numbers.js';
import type { PointDetails } from '../surveys/survey.js';
import type { JsonObject } from '../text/json.js';

/** The properties to keep are chosen from this many points. */
const SAMPLE_SIZE = 500;

const TEXTS = { name: 'names', code: 'codes', quality: 'quality' } as const;

const textOf = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : '';

/** Keeps the names, heights, codes and fixes of points as they come, and lets their other properties go. */
export class DetailCollector {
  readonly #sample: [JsonObject, unknown][] = [];
  readonly #details: PointDetails = {};
  readonly #heights: (number | undefined)[] = [];
  #texts: [key: string, values: string[]][] | undefined;
  #heightKey: string | undefined;

  /** `level` is the position's third number. */
  add(properties: JsonObject, level: unknown): void {
    if (!this.#texts) {
      if (this.#sample.push([properties, level]) === SAMPLE_SIZE) this.#choose();
      return;
    }
    for (const [key, values] of this.#texts) values.push(textOf(properties[key]));
    const stated = level ?? (this.#heightKey && properties[this.#heightKey]);
    // A layer made from a CSV has text in every field.
    const height = typeof stated === 'string' ? readHeight(stated.trim(), '.') : stated;
    this.#heights.push(Number.isFinite(height) ? (height as number) : undefined);
  }

  #choose(): void {
    const keys = [...new Set(this.#sample.flatMap(([properties]) => Object.keys(properties)))];
    const keyOf = (detail: Detail): string | undefined => keys[namedColumn(keys, detail, []) ?? -1];
    this.#heightKey = keyOf('height');
    this.#texts = [];
    for (const detail of ['name', 'code', 'quality'] as const) {
      const key = keyOf(detail);
      if (key !== undefined) this.#texts.push([key, (this.#details[TEXTS[detail]] = [])]);
    }
    for (const [properties, level] of this.#sample) this.add(properties, level);
  }

  finish(): PointDetails {
    if (!this.#texts) this.#choose();
    const heights = this.#heights;
    return { ...this.#details, ...(heights.some((height) => height !== undefined) && { heights }) };
  }
}
