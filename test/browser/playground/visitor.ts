import type { Page } from 'playwright-core';

type Editor = 'json' | 'code';
type Output = 'result' | 'type' | 'fields' | 'generated';

/** Uses the playground as a person does: by keyboard, mouse and clipboard. */
export class Visitor {
  constructor(readonly page: Page) {}

  async settled() {
    await this.page.locator('#panes[aria-busy=false]').waitFor();
  }

  async selectAll(editor: Editor) {
    await this.page.locator(`#${editor} .monaco-editor`).click({ position: { x: 120, y: 4 } });
    await this.page.keyboard.press('ControlOrMeta+A');
  }

  /** Replaces the editor's text, and does not wait for the outputs. */
  async startPaste(editor: Editor, text: string) {
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await this.selectAll(editor);
    await this.page.keyboard.press('ControlOrMeta+V');
  }

  async paste(editor: Editor, text: string) {
    await this.startPaste(editor, text);
    await this.settled();
  }

  async enter(data: unknown, code: string) {
    await this.startPaste('json', JSON.stringify(data));
    await this.paste('code', code);
  }

  async choose(example: string) {
    await this.page.getByLabel('Example').selectOption({ label: example });
    await this.settled();
  }

  /** The editor draws only the lines in view, so its text is read by copying it. */
  async text(editor: Editor) {
    await this.selectAll(editor);
    await this.page.keyboard.press('ControlOrMeta+C');
    return this.clipboard();
  }

  clipboard() {
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  /** On one line. */
  async output(name: Output) {
    const text = await this.page.locator(`#${name}`).textContent();
    return (text ?? '').replace(/\s+/g, ' ').trim();
  }

  problems(editor: Editor) {
    return this.page.locator(`#${editor}-problems li`).allTextContents();
  }

  status() {
    return this.page.locator('#status').textContent();
  }

  notice() {
    return this.page.locator('#notice span').textContent();
  }

  async suggestions() {
    const labels = this.page.locator('.suggest-widget.visible .monaco-list-row .label-name');
    await labels.first().waitFor();
    return labels.allTextContents();
  }

  /** Gives the fragment of the link that was copied. */
  async share() {
    await this.page.getByRole('button', { name: 'Share' }).click();
    await this.notice();
    return new URL(await this.clipboard()).hash;
  }
}
