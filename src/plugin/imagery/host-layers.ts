import type BaseLayer from 'ol/layer/Base.js';
import LayerGroup from 'ol/layer/Group.js';
import type Layer from 'ol/layer/Layer.js';
import type OlMap from 'ol/Map.js';
import VectorSource from 'ol/source/Vector.js';

type Setting = 'visible' | 'opacity';

/** Anything but a layer of features, unless the host marks that as a base, the way that layer switchers ask. */
function isBase(layer: BaseLayer): boolean {
  const isMarked = layer.get('baseLayer') === true || layer.get('type') === 'base';
  return isMarked || !((layer as Layer).getSource?.() instanceof VectorSource);
}

function baseZIndexes(layer: BaseLayer, inherited = 0): number[] {
  const zIndex = layer.getZIndex() ?? inherited;
  if (!(layer instanceof LayerGroup)) return isBase(layer) ? [zIndex] : [];
  return layer
    .getLayers()
    .getArray()
    .flatMap((child) => baseZIndexes(child, zIndex));
}

/** The lowest place in a map at which no base layer covers a new one. The host's lines stay above, to be clicked. */
export function aboveBaseLayers(map: OlMap): { index: number; zIndex: number } {
  const each = map
    .getLayers()
    .getArray()
    .map((layer) => baseZIndexes(layer));
  const index = each.findLastIndex((zIndexes) => zIndexes.length > 0) + 1;
  return { index, zIndex: index > 0 ? Math.max(...each.flat()) : 0 };
}

function titled(group: LayerGroup): BaseLayer[] {
  return [...group.getLayers().getArray()]
    .reverse()
    .filter((layer) => layer.get('displayInLayerSwitcher') !== false)
    .flatMap((layer) => [
      ...(layer.get('title') && typeof layer.get('title') === 'string' ? [layer] : []),
      ...(layer instanceof LayerGroup ? titled(layer) : []),
    ]);
}

/** Lets the operator dim and hide the host's titled layers, and puts them back when the editor leaves. */
export class HostLayers {
  #changes: { layer: BaseLayer; setting: Setting; before: unknown; after: unknown }[] = [];

  constructor(
    private readonly map: OlMap,
    life: AbortSignal,
  ) {
    life.addEventListener('abort', () => {
      // What the host has set since then stays.
      for (const { layer, setting, before, after } of this.#changes)
        if (layer.get(setting) === after) layer.set(setting, before);
    });
  }

  /** From the top down. */
  get all(): BaseLayer[] {
    return titled(this.map.getLayerGroup());
  }

  set(layer: BaseLayer, setting: Setting, after: boolean | number): void {
    const now: unknown = layer.get(setting);
    const last = this.#changes.find((change) => change.layer === layer && change.setting === setting);
    const before = last && last.after === now ? last.before : now;
    this.#changes = [...this.#changes.filter((change) => change !== last), { layer, setting, before, after }];
    layer.set(setting, after);
  }
}
