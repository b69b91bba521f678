export type { Project } from '../formats/project/project.js';
export type { Track } from '../formats/track.js';
export { AlignmentError } from '../geometry/language/error.js';
export type { Pointer, Sketch, Tool, ToolContext, ToolSession } from '../tools/tool.js';
export { AlignmentEditor, type AlignmentEditorOptions } from './editor.js';
