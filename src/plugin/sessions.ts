import { DRAWER_VIEWS } from '../tools/built-in.js';
import type { DrawerView, Tool, ToolContext, ToolSession } from '../tools/tool.js';
import { problemText } from '../tools/ui/blocks.js';

const NOT_KEPT = { en: 'The change was not kept. {problem}', pl: 'Zmiany nie zachowano. {problem}' };

/** What is running: always one tool, and perhaps a view in the drawer. */
export class Sessions {
  tool!: Tool;
  /** The tool's session. */
  active: ToolSession = {};
  drawer: { view: DrawerView; session: ToolSession } | undefined;

  constructor(
    private readonly context: ToolContext,
    private readonly abortDrag: () => void,
  ) {}

  start(tool: Tool, input: unknown): void {
    this.stop();
    this.tool = tool;
    const starting = this.active;
    const started = tool.start(this.context, input);
    // A tool that acts at once has already handed over to another.
    if (this.active === starting) this.active = started ?? {};
  }

  /** Ends the tool's session, and drops what it does not commit. */
  stop(): void {
    const session = this.active;
    this.active = {};
    this.abortDrag();
    session.stop?.();
    const { context } = this;
    if (context.problem) context.notify(context.text(NOT_KEPT, { problem: problemText(context) }), 'warning');
    context.discard();
  }

  openDrawer(id: string | undefined): void {
    if (id === this.drawer?.view.id) return;
    this.drawer?.session.stop?.();
    const view = DRAWER_VIEWS.find((candidate) => candidate.id === id);
    this.drawer = view && { view, session: view.start(this.context) };
  }
}
