import type OlMap from 'ol/Map.js';
import type { Tool } from '../../tools/tool.js';

export class Imagery {
  readonly tools: Tool[] = [];
  map: OlMap | null = null;

  setMap(map: OlMap | null): void {
    this.map = map;
  }
}
