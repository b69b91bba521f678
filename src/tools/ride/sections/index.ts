// What other tools' panels show of the ride, as one download.
export { curveSection } from './curve-section.js';
export { dragNote } from './drag-note.js';
export { trackSection } from './track-section.js';
