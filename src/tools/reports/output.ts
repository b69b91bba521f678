import { reportCsv } from '../../formats/reports/csv.js';
import { reportHtml } from '../../formats/reports/html.js';
import { REPORT_STYLES } from '../../formats/reports/page-styles.js';
import type { Report } from '../../formats/reports/report.js';
import type { RunOptions } from '../work/run.js';

/** In milliseconds: how long the page may be kept from answering. */
const SLICE = 20;

const FILE_KINDS = {
  csv: { write: reportCsv, type: 'text/csv;charset=utf-8' },
  html: { write: reportHtml, type: 'text/html;charset=utf-8' },
};

/** Unlike a timer, a message is not held back while the tab is hidden. */
function letPageAnswer(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(undefined);
  return new Promise((resolve) => (port1.onmessage = resolve)).finally(() => port1.close());
}

/** Writes a report in slices. Each goes into a blob, which the browser may keep on disk. */
export async function reportFile(
  report: Report,
  kind: keyof typeof FILE_KINDS,
  { onProgress, signal }: RunOptions,
): Promise<Blob> {
  const { write, type } = FILE_KINDS[kind];
  const slices: Blob[] = [];
  let [text, lines, began] = ['', 0, performance.now()];
  for (const piece of write(report)) {
    text += piece;
    if (performance.now() - began < SLICE) continue;
    slices.push(new Blob([text]));
    // Both writers give a row a line.
    onProgress?.(Math.min((lines += text.split('\n').length) / report.size, 1));
    await letPageAnswer();
    signal?.throwIfAborted();
    [text, began] = ['', performance.now()];
  }
  return new Blob([...slices, text], { type });
}

/**
 * Prints a page from a frame of its own, so that nothing of the host's is printed and no pop-up is needed. Some
 * browsers return from `print` before they have read the frame, so it stays until `signal` is aborted.
 */
export async function printPage(page: string, parent: Element, signal: AbortSignal): Promise<void> {
  signal.throwIfAborted();
  const frame = Object.assign(document.createElement('iframe'), { srcdoc: page, inert: true });
  frame.style.cssText = 'display: none; position: absolute; visibility: hidden; width: 0; height: 0; border: 0';
  await new Promise((resolve, reject) => {
    frame.onload = resolve;
    signal.addEventListener('abort', () => {
      frame.remove();
      reject(signal.reason as Error);
    });
    parent.append(frame);
  });
  const view = frame.contentWindow as typeof window;
  // The host's content security policy may forbid the page's own <style>. It is laid out for paper alone.
  const styles = new view.CSSStyleSheet();
  styles.replaceSync(`${REPORT_STYLES} @media screen { body { display: none; } }`);
  view.document.adoptedStyleSheets = [styles];
  // Firefox prints nothing from a frame that is not displayed.
  frame.style.display = 'block';
  view.print();
}
