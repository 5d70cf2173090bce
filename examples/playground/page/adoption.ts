// The button that rewrites pasted help, and its report.

import type { EditorView } from '@codemirror/view';
import type { State } from '../state.js';
import { button, byId, create } from './dom.js';
import { setText } from './editor.js';
import { Job } from './job.js';

const report = byId('adoption', HTMLDivElement);
const adoption = new Job('adopt');

/** Gives false if the text was edited meanwhile, and so was left alone. */
export async function adoptText(editor: EditorView, state: State): Promise<boolean> {
  const { doc } = editor.state;
  const reply = await adoption.run(state);
  if (!reply || editor.state.doc !== doc) return false;
  if (reply.kind === 'failed') report.replaceChildren(create('p', 'mistake', reply.message));
  else if (reply.value.text.trim() === state.text.trim()) {
    report.replaceChildren(create('p', 'output', 'This text needs no change.'));
  } else {
    const { text, notes } = reply.value;
    setText(editor, text);
    const undo = () => {
      setText(editor, state.text);
      editor.focus();
    };
    const heading = notes.length > 0 ? 'Adopted. These notes are on the lines that you pasted.' : 'Adopted.';
    const items = notes.map(({ line, message }) => create('li', '', create('b', '', `Line ${line}`), ' ', message));
    report.replaceChildren(create('p', 'output', heading, button('', undo, 'Undo')), create('ul', '', ...items));
  }
  return true;
}

export function clearAdoption(): void {
  report.replaceChildren();
}
