import { noChange } from 'lit';
import { Directive, directive, type ElementPart } from 'lit/directive.js';

/** Keeps an input's text in step with a value, without fighting the person who is typing in it. */
class TypedText extends Directive {
  #typed = false;
  #input?: HTMLInputElement;

  /** `text` is undefined where the value is the unreadable text that was typed. */
  render(text: string | undefined): unknown {
    return text;
  }

  override update(part: ElementPart, [text]: [string | undefined]): unknown {
    if (!this.#input) {
      this.#input = part.element as HTMLInputElement;
      this.#input.addEventListener('input', () => (this.#typed = true), { capture: true });
      for (const type of ['change', 'blur'])
        this.#input.addEventListener(type, () => (this.#typed = false), { capture: true });
    }
    if (text !== undefined && !this.#typed && this.#input.value !== text) this.#input.value = text;
    return noChange;
  }
}

export const typedText = directive(TypedText);
