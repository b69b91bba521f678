import type { Item, Project } from '../../formats/project/project.js';
import type { Point } from '../../geometry/plane.js';

/** A million small arrays take a second to store, and one typed array next to nothing. */
export function packed(points: readonly Point[]): Float64Array {
  const values = new Float64Array(2 * points.length);
  points.forEach((point, i) => {
    values[2 * i] = point[0];
    values[2 * i + 1] = point[1];
  });
  return values;
}

export function unpacked(values: Float64Array): Point[] {
  return Array.from({ length: values.length / 2 }, (_, i) => [values[2 * i], values[2 * i + 1]]);
}

/** The project with a change to each field of its surveys and references, which is where its long lists are. */
export function withFields(project: Project, change: (value: unknown, field: string, item: Item) => unknown): Project {
  const changed = <T extends Item>(items: readonly T[]): T[] =>
    items.map(
      (item) =>
        Object.fromEntries(
          Object.entries(item).map(([field, value]) => [field, change(value, field, item)]),
        ) as unknown as T,
    );
  return { ...project, surveys: changed(project.surveys), references: changed(project.references) };
}

/** How many numbers and words a list holds, judged by its first member where all are alike. */
export function sizeOf(list: readonly unknown[]): number {
  const [first] = list;
  if (!Array.isArray(first)) return list.length;
  if (!Array.isArray(first[0])) return list.length * first.length;
  return list.reduce<number>((sum, line) => sum + sizeOf(line as unknown[]), 0);
}
