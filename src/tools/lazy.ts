import type { Phrase } from '../geometry/language/phrase.js';
import type { Tool, ToolContext, ToolSession } from './tool.js';

const TEXTS = {
  loading: { en: 'Loading…', pl: 'Wczytywanie…' },
  failed: {
    en: '“{name}” could not be loaded. Check the connection and reload the page.',
    pl: 'Nie udało się wczytać narzędzia „{name}”. Sprawdź połączenie i odśwież stronę.',
  },
};

/** For a part of a panel: gives its module once that is there, having the editor redraw when it arrives. */
export function lazyPart<Part>(name: Phrase, load: () => Promise<Part>): (context: ToolContext) => Part | undefined {
  let loaded: Part | undefined;
  const waiting = new WeakSet<ToolContext>();
  return (context) => {
    if (loaded || waiting.has(context)) return loaded;
    waiting.add(context);
    load().then(
      (module) => {
        loaded = module;
        context.update();
      },
      () => context.notify(context.text(TEXTS.failed, { name }), 'error'),
    );
    return undefined;
  };
}

type Module = Pick<Tool, 'start'>;

/** A tool or a drawer view whose code is fetched when it is first used. */
export function lazyTool(button: Omit<Tool, 'start'>, load: () => Promise<Module>): Tool {
  let loaded: Module | undefined;
  const start = (context: ToolContext, input?: unknown): ToolSession => {
    if (loaded) return loaded.start(context, input);
    let stopped = false;
    const waiting: ToolSession = { hint: () => context.text(TEXTS.loading), stop: () => (stopped = true) };
    let session = waiting;
    load().then(
      (module) => {
        loaded = module;
        if (stopped) return;
        session = module.start(context, input);
        context.update();
      },
      () => context.notify(context.text(TEXTS.failed, { name: context.text(button.label) }), 'error'),
    );
    // The editor holds on to what `start` returns, so that has to follow the session that takes over.
    return new Proxy(waiting, {
      get(_, name: keyof ToolSession) {
        const member: unknown = Reflect.get(session, name);
        return typeof member === 'function' ? (member.bind(session) as unknown) : member;
      },
    });
  };
  return { ...button, start };
}
