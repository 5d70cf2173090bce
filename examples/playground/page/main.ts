import { type Example, examples } from '../examples.js';
import { type State, unset } from '../state.js';
import { adoptText, clearAdoption } from './adoption.js';
import { byId } from './dom.js';
import { setText } from './editor.js';
import { createHelpEditor, markUp } from './help-editor.js';
import { Job } from './job.js';
import { teach } from './lesson.js';
import { createLineEditor } from './line-editor.js';
import { copyLink, keepInAddress, linkedState } from './link.js';
import { diagramWidth, showResults } from './results.js';
import { readSettings, settingsForm, summarise, writeSettings } from './settings.js';
import { showType } from './type.js';

const menu = byId('examples', HTMLSelectElement);
const results = byId('results', HTMLDivElement);
const notice = byId('notice', HTMLSpanElement);

const analysis = new Job('analyse');
const completion = new Job('complete');

const helpEditor = createHelpEditor((isNewText) => {
  if (isNewText) onNewText();
  onChange();
});
const lineEditor = createLineEditor({
  onChange,
  async offersFor(line) {
    const reply = await completion.run({ ...currentState(), line });
    return reply?.kind === 'failed' ? [] : reply?.value;
  },
  onLeave: () => document.querySelector<HTMLElement>('#samples button, summary')?.focus(),
});

function currentState(): State {
  return { text: helpEditor.state.doc.toString(), line: lineEditor.state.doc.toString(), settings: readSettings() };
}

/** A lesson and the notes of an adoption stay while their text is edited, since they often ask for that. */
function onNewText(): void {
  const { text } = currentState();
  clearAdoption();
  teach(exampleWith(text), setLine);
}

function exampleWith(text: string): Example | undefined {
  return examples.find((example) => example.text === text);
}

function onChange(): void {
  const state = currentState();
  notice.textContent = '';
  menu.value = exampleWith(state.text)?.title ?? '';
  summarise(state.settings);
  keepInAddress(state);
  refresh();
}

async function refresh(): Promise<void> {
  results.ariaBusy = 'true';
  const state = currentState();
  const reply = await analysis.run({ ...state, diagramWidth: diagramWidth() });
  if (!reply) return;
  results.ariaBusy = 'false';
  if (reply.kind === 'failed') {
    markUp(helpEditor, [], []);
    showResults({ problems: [], result: { kind: 'fault', status: 'No answer', text: reply.message } });
    return;
  }
  markUp(helpEditor, reply.value.usage?.names ?? [], reply.value.problems);
  showResults(reply.value);
  if (reply.value.usage) showType(state);
}

function load({ text, line, settings }: State): void {
  writeSettings(settings);
  setText(helpEditor, text);
  setLine(line);
  onChange();
}

function setLine(line: string): void {
  setText(lineEditor, line);
  lineEditor.dispatch({ selection: { anchor: lineEditor.state.doc.length } });
}

function stateOf({ text, lines, settings }: Example): State {
  return { text, line: lines[0], settings: { ...unset, ...settings } };
}

function loadLink(): void {
  load(linkedState() ?? stateOf(examples[0]));
}

menu.append(...examples.map(({ title }) => new Option(title)));
menu.addEventListener('change', () => {
  const example = examples.find(({ title }) => title === menu.value);
  if (example) load(stateOf(example));
});
settingsForm.addEventListener('input', onChange);
settingsForm.addEventListener('submit', (event) => event.preventDefault());
byId('copy-link', HTMLButtonElement).addEventListener('click', async () => {
  notice.textContent = await copyLink(currentState());
});
byId('adopt', HTMLButtonElement).addEventListener('click', async () => {
  const state = currentState();
  // An example that is adopted keeps its command lines.
  if (await adoptText(helpEditor, state)) teach(exampleWith(state.text), setLine);
});
addEventListener('hashchange', loadLink);
addEventListener('resize', refresh);
loadLink();
