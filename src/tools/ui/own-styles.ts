import type { CSSResult } from 'lit';
import { ref } from 'lit/directives/ref.js';

/** For an element of a template that is loaded on demand: adds its styles to the shadow root that it is drawn in. */
export function ownStyles({ styleSheet }: CSSResult): ReturnType<typeof ref> {
  // Lit calls this before the element is in its place.
  return ref((element) =>
    queueMicrotask(() => {
      const root = element?.getRootNode();
      if (root instanceof ShadowRoot && styleSheet && !root.adoptedStyleSheets.includes(styleSheet)) {
        root.adoptedStyleSheets = [...root.adoptedStyleSheets, styleSheet];
      }
    }),
  );
}
