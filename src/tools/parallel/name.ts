import type { Project } from '../../formats/project/project.js';
import { freeName } from '../edits/items.js';

/** The number of a track within its name, as in "LK 201 tor 1" or "Track no. 2". */
const TRACK_NUMBER = /(?<=(?:^|[^\p{L}])(?:track|tor)\s*(?:(?:nr|no)\.?\s*)?)\d{1,4}(?!\d)/iu;

/**
 * A free name for a track beside the one called `base`. If that has a track number, it is the same name with the next
 * number. Otherwise it is the `usual` name, from number 2 on, since the base is the first track unless it `isAxis`.
 */
export function parallelName(
  project: Project,
  base: string,
  usual: (number: number) => string,
  isAxis: boolean,
): string {
  const own = TRACK_NUMBER.exec(base)?.[0];
  return freeName(project, (count) =>
    own ? base.replace(TRACK_NUMBER, String(Number(own) + count)) : usual(isAxis ? count : count + 1),
  );
}
