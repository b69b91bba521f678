import * as v from 'valibot';
import { errorFactory } from '../../geometry/language/error.js';
import { checkDesignCrs } from '../crs.js';
import { checkLimit } from '../limits.js';
import { itemsOf, type Project } from './project.js';
import { PROJECT_SCHEMA } from './schema.js';

const FORMAT = 'ol-rail-alignment';
const VERSION = 1;

/** A project as it is stored: in a file, in the browser, or inside a GeoJSON. */
export interface ProjectDocument {
  format: typeof FORMAT;
  version: number;
  project: Project;
}

const projectError = errorFactory({
  'newer-project': {
    en: 'The project is in format version {version}, and this program reads up to version {known}. Open it with a newer release.',
    pl: 'Projekt zapisano w wersji formatu {version}, a ten program czyta wersje do {known}. Otwórz go nowszym wydaniem.',
  },
  'damaged-project': {
    en: 'The project is damaged: “{path}” is missing or wrong.',
    pl: 'Projekt jest uszkodzony: brakuje pola „{path}” albo jest ono błędne.',
  },
});

export function projectDocument(project: Project): ProjectDocument {
  return { format: FORMAT, version: VERSION, project };
}

export function isProjectDocument(value: unknown): boolean {
  return (value as Partial<ProjectDocument> | null | undefined)?.format === FORMAT;
}

function checkReferences(project: Project): void {
  const ids = itemsOf(project).map(({ id }) => id);
  if (new Set(ids).size < ids.length) throw projectError('damaged-project', { path: 'id' });
  const earlier = new Set<string>();
  let elements = 0;
  project.tracks.forEach((track, i) => {
    if (track.kind === 'parallel' && !earlier.has(track.base))
      throw projectError('damaged-project', { path: `project.tracks.${i}.base` });
    earlier.add(track.id);
    elements +=
      track.kind === 'route'
        ? track.route.legs.length + track.route.curves.flat().length
        : track.kind === 'chain'
          ? track.elements.length
          : 1;
    checkLimit('too-many-elements', elements);
  });
}

/** The project in a stored document of any released version. */
export function projectFrom(document: unknown): Project {
  if (!isProjectDocument(document)) throw projectError('damaged-project', { path: 'format' });
  const { version, project } = document as ProjectDocument;
  if (!Number.isInteger(version) || version < 1) throw projectError('damaged-project', { path: 'version' });
  if (version > VERSION) throw projectError('newer-project', { version, known: VERSION });
  const result = v.safeParse(PROJECT_SCHEMA, project, { abortEarly: true });
  if (!result.success)
    throw projectError('damaged-project', { path: ['project', v.getDotPath(result.issues[0]) ?? []].flat().join('.') });
  checkDesignCrs(result.output.crs);
  checkReferences(result.output);
  return result.output;
}

/** Refuses a project that could not be opened again. */
export function writeProject(project: Project): string {
  const lists = [...project.surveys.map(({ points }) => points), ...project.references.flatMap(({ lines }) => lines)];
  checkLimit(
    'project-too-large',
    lists.reduce((sum, { length }) => sum + length, 0),
  );
  const text = `${JSON.stringify(projectDocument(project))}\n`;
  checkLimit('file-too-large', text.length / 2 ** 20);
  return text;
}
