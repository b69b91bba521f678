import { html, nothing, type TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import { readLimitTable, writeLimitTable } from '../../../formats/rules/file.js';
import { AlignmentError } from '../../../geometry/language/error.js';
import type { LimitTable } from '../../../geometry/rules/limits.js';
import {
  DEFAULT_RULES,
  limitsOf,
  TABLE_IDS,
  TABLES,
  type Condition,
  type RuleChoice,
} from '../../../geometry/rules/tables.js';
import { download } from '../../files/download.js';
import type { ToolContext } from '../../tool.js';
import { attempt, button } from '../../ui/blocks.js';
import { checkField, selectInput, type Label } from '../../ui/fields.js';
import { ownStyles } from '../../ui/own-styles.js';
import { STYLES } from '../styles.js';
import { TABLE_NAMES } from '../texts.js';
import { CONDITION_NAMES, SOURCES, TEXTS } from './texts.js';

function choose(context: ToolContext, change: Partial<RuleChoice>): void {
  const { committed } = context;
  attempt(context, { ...committed, rules: { ...DEFAULT_RULES, ...committed.rules, ...change } });
}

async function openTable(context: ToolContext, input: HTMLInputElement): Promise<void> {
  const file = input.files?.[0];
  if (!file) return;
  try {
    const own = readLimitTable(new Uint8Array(await file.arrayBuffer()), file.name.replace(/\.\w+$/, ''));
    choose(context, { table: 'own', own });
  } catch (error) {
    if (!(error instanceof AlignmentError || error instanceof DOMException)) throw error;
    const cause = error instanceof AlignmentError ? error.messageIn(context.locale) : context.text(TEXTS.unreadable);
    context.notify(`${file.name}: ${cause}`, 'error');
  } finally {
    // The same file, once corrected, has to count as a new choice.
    input.value = '';
  }
}

function saveTable(context: ToolContext, choice: RuleChoice): void {
  const { table, own } = choice;
  const saved: LimitTable =
    table === 'own'
      ? own!
      : {
          name: context.text(TEXTS.copy, { name: TABLE_NAMES[table] }),
          source: context.text(SOURCES[table]),
          caveat: context.text(TEXTS.savedCaveat),
          limits: limitsOf(choice),
        };
  download(table === 'own' ? saved.name : table, 'json', writeLimitTable(saved), 'application/json');
}

function conditionFields(context: ToolContext, { table, conditions = [] }: RuleChoice): TemplateResult[] {
  const offered = table === 'own' ? [] : (Object.keys(TABLES[table].conditions) as Condition[]);
  return offered.map((name) =>
    checkField(context, CONDITION_NAMES[name], conditions.includes(name), (on) =>
      choose(context, { conditions: on ? [...conditions, name] : conditions.filter((other) => other !== name) }),
    ),
  );
}

/** The choice of limits, with where they come from. */
export function limitsSection(context: ToolContext): TemplateResult {
  const choice = context.project.rules ?? DEFAULT_RULES;
  const { table, own } = choice;
  const options = TABLE_IDS.map((id): [RuleChoice['table'], Label] => [id, TABLE_NAMES[id]]);
  if (own) options.push(['own', context.text(TEXTS.own, { name: own.name })]);
  const [source, caveat] =
    table === 'own' ? [own!.source || TEXTS.ownSource, own!.caveat] : [SOURCES[table], TEXTS.caveat];
  const input = createRef<HTMLInputElement>();
  return html`<label class="wide-row" ${ownStyles(STYLES)}>
      <span>${context.text(TEXTS.limits)}</span>
      ${selectInput(context, { label: TEXTS.limits, value: table, options, onChange: (id) => choose(context, { table: id }) })}
    </label>
    ${conditionFields(context, choice)}
    <p class=${caveat ? 'source caution' : 'source'}>
      ${context.text(source)} ${caveat ? context.text(caveat) : nothing}
    </p>
    <div class="buttons">
      ${button(context, TEXTS.open, () => input.value!.click())}${button(context, TEXTS.save, () => saveTable(context, choice))}
      <input
        type="file"
        accept=".json,application/json"
        hidden
        ${ref(input)}
        @change=${() => void openTable(context, input.value!)}
      />
    </div>`;
}
