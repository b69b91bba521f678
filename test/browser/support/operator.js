import { readFileSync } from 'node:fs';
import { basename } from 'node:path';

/** Works a page with the mouse and the keys. It reads `window.map` and `window.editor` only to aim and to check. */
export class Operator {
  /** Script errors, and requests that left loopback. */
  faults = [];

  constructor(page) {
    this.page = page;
    page.setDefaultTimeout(20_000);
    page.on('pageerror', (error) => this.faults.push(error.stack));
    page.on(
      'request',
      (request) => /^https?:\/\/(?!127\.0\.0\.1)/.test(request.url()) && this.faults.push(request.url()),
    );
  }

  /** Waits until the map has been drawn. */
  settle() {
    return this.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  }

  /** Where a point in the coordinates of the map's view is on the page. */
  async pixel(point) {
    await this.settle();
    return this.page.evaluate((coordinate) => {
      const { left, top } = window.map.getViewport().getBoundingClientRect();
      const [x, y] = window.map.getPixelFromCoordinate(coordinate);
      return [left + x, top + y];
    }, point);
  }

  /** Puts a point in the middle of the part of the map that the panel leaves free. */
  async look([east, north], resolution) {
    const view = { center: [east + 175 * resolution, north], resolution };
    await this.page.evaluate(({ center, resolution }) => {
      window.map.getView().setResolution(resolution);
      window.map.getView().setCenter(center);
    }, view);
    await this.settle();
  }

  async hover(point) {
    await this.page.mouse.move(...(await this.pixel(point)), { steps: 2 });
    await this.settle();
  }

  async click(point, options) {
    await this.hover(point);
    await this.page.mouse.click(...(await this.pixel(point)), options);
    await this.settle();
  }

  /** `during` runs while the button is still down. */
  async drag(from, to, during) {
    await this.hover(from);
    await this.page.mouse.down();
    await this.page.mouse.move(...(await this.pixel(to)), { steps: 6 });
    await this.settle();
    await during?.();
    await this.page.mouse.up();
    await this.settle();
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
    await this.settle();
  }

  tool(name) {
    return this.page.getByRole('toolbar').getByRole('button', { name, exact: true }).click();
  }

  get panel() {
    return this.page.getByRole('complementary');
  }

  button(name) {
    return this.panel.getByRole('button', { name, exact: true }).click();
  }

  field(name) {
    return this.panel.getByRole('textbox', { name, exact: true });
  }

  async type(name, text) {
    await this.field(name).click();
    await this.press('ControlOrMeta+a');
    await this.page.keyboard.type(text);
  }

  choose(name, label) {
    return this.panel.getByRole('combobox', { name, exact: true }).selectOption({ label });
  }

  pick(name) {
    return this.panel.getByRole('radio', { name, exact: true }).click();
  }

  async notices() {
    await this.settle();
    return (await this.page.locator('.notice').allInnerTexts()).join('\n');
  }

  /** Waits for a notice that holds a text. */
  told(text) {
    return this.page.locator('.notice', { hasText: text }).first().waitFor();
  }

  /** Opens a file by the toolbar's button: a path, or `{ name, buffer }`. */
  async open(file, button = 'Open') {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), this.tool(button)]);
    await chooser.setFiles(typeof file === 'string' ? file : { mimeType: 'application/octet-stream', ...file });
  }

  async drop(...files) {
    const sent = files.map((file) =>
      typeof file === 'string' ? { name: basename(file), buffer: readFileSync(file) } : file,
    );
    const dataTransfer = await this.page.evaluateHandle(
      (items) => {
        const transfer = new DataTransfer();
        for (const { name, data } of items)
          transfer.items.add(new File([Uint8Array.from(atob(data), (c) => c.charCodeAt(0))], name));
        return transfer;
      },
      sent.map(({ name, buffer }) => ({ name, data: Buffer.from(buffer).toString('base64') })),
    );
    for (const type of ['dragover', 'drop'])
      await this.page.locator('.ol-viewport').first().dispatchEvent(type, { dataTransfer });
  }

  /** The path of the file that an action saves. */
  async download(action, folder) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), action()]);
    const path = `${folder}/${download.suggestedFilename()}`;
    await download.saveAs(path);
    return path;
  }

  /** The committed tracks, as plain data. */
  tracks() {
    return this.page.evaluate(() =>
      window.editor.tracks.map(({ name, chainage, alignment: { elements, length } }) => ({
        name,
        chainage,
        elements,
        length,
      })),
    );
  }

  project() {
    return this.page.evaluate(() => window.editor.project);
  }

  poseAt(track, distance) {
    return this.page.evaluate(([i, at]) => window.editor.tracks[i].alignment.poseAt(at), [track, distance]);
  }

  locate(track, point) {
    return this.page.evaluate(([i, at]) => window.editor.tracks[i].alignment.locate(at), [track, point]);
  }

  /** The status line's words: the next step, or why an edit cannot be made. */
  hint() {
    return this.page.locator('.hint').first().innerText();
  }

  /** The radii of a track's arcs, positive to the left. */
  async radii(track = 0) {
    const { elements } = (await this.tracks())[track];
    return elements.filter(({ type }) => type === 'arc').map(({ startCurvature }) => 1 / startCurvature);
  }

  /** The main job: two clicks and Enter. */
  async curve(first, second) {
    await this.click(first);
    await this.click(second);
    await this.press('Enter');
    await this.fitted();
  }

  /** Waits for a fit that runs in the background. */
  fitted() {
    return this.panel.getByRole('progressbar').waitFor({ state: 'detached', timeout: 60_000 });
  }
}
