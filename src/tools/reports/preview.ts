import { render } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { reportFragments } from '../../formats/reports/html.js';
import { REPORT_STYLES } from '../../formats/reports/page-styles.js';
import type { Report } from '../../formats/reports/report.js';

/** How many screens of the report are kept ready below the one that is in view. */
const SCREENS_AHEAD = 2;

/** In pixels, with the margins and a scroll bar: 205 mm. */
const PAGE_WIDTH = 774;

/** A report as it will be printed. Only as much of it is made as the reader has scrolled to. */
export class Preview {
  readonly element = document.createElement('section');
  readonly #paper = document.createElement('div');
  #report: Report | undefined;
  #rest: Iterator<string, void> | undefined;
  #shown: unknown[] = [];
  readonly #sizes = new ResizeObserver(() => {
    // The page is made smaller where the map is too narrow for it.
    this.#paper.style.zoom = String(Math.min(this.element.offsetWidth / PAGE_WIDTH, 1) || 1);
    this.#fill();
  });

  constructor() {
    const styles = new CSSStyleSheet();
    styles.replaceSync(REPORT_STYLES);
    const root = this.element.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [styles];
    root.append(this.#paper);
    this.#paper.className = 'report';
    this.element.className = 'paper';
    this.element.tabIndex = 0;
    this.element.addEventListener('scroll', () => this.#fill());
    this.#sizes.observe(this.element);
  }

  show(report: Report): void {
    if (report === this.#report) return;
    this.#report = report;
    this.#rest = reportFragments(report);
    this.#paper.lang = report.locale;
    this.element.ariaLabel = report.title;
    render((this.#shown = []), this.#paper);
    this.#fill();
  }

  #fill(): void {
    const { element } = this;
    const needsMore = (): boolean =>
      this.#paper.getBoundingClientRect().height < element.scrollTop + (1 + SCREENS_AHEAD) * element.clientHeight;
    while (needsMore()) {
      const fragment = this.#rest?.next().value;
      if (fragment === undefined) return;
      // The writer has escaped whatever came from a user.
      render((this.#shown = [...this.#shown, unsafeHTML(fragment)]), this.#paper);
    }
  }

  dispose(): void {
    this.#sizes.disconnect();
  }
}
