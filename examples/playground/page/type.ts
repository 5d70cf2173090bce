import type { State } from '../state.js';
import { byId } from './dom.js';
import { Job } from './job.js';
import { coloured } from './results.js';

const pane = byId('type', HTMLPreElement);
const typing = new Job('type');
let lastInput = '';

export async function showType(state: State): Promise<void> {
  // The command line has no part in the type.
  const input = JSON.stringify([state.text, state.settings]);
  if (input === lastInput) return;
  lastInput = input;
  pane.ariaBusy = 'true';
  const reply = await typing.run(state);
  if (!reply) return;
  pane.ariaBusy = 'false';
  pane.replaceChildren(...(reply.kind === 'done' ? coloured(reply.value) : [reply.message]));
}
