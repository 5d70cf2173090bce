// The editor of the command line, in which Tab completes as in a shell.

import {
  acceptCompletion,
  autocompletion,
  type CompletionContext,
  type CompletionResult,
  startCompletion,
} from '@codemirror/autocomplete';
import { EditorState, Prec } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import type { Offer } from '../jobs.js';
import { createEditor } from './editor.js';

interface Listeners {
  onChange(): void;
  /** What could finish a command line. Undefined if a later question has taken this one's place. */
  offersFor(line: string): Promise<Offer[] | undefined>;
  /** Tab had nothing to complete, so it should do what it does elsewhere. */
  onLeave(): void;
}

const hasNoTabKey = matchMedia('(hover: none)').matches;

/** A pasted command may be continued over several lines. */
const onOneLine = EditorState.transactionFilter.of((transaction) => {
  const { newDoc } = transaction;
  if (newDoc.lines === 1) return transaction;
  const insert = newDoc.toString().trimEnd().replaceAll('\\\n', '').replaceAll('\n', ' ');
  return { changes: { from: 0, to: transaction.startState.doc.length, insert }, selection: { anchor: insert.length } };
});

export function createLineEditor({ onChange, offersFor, onLeave }: Listeners): EditorView {
  const offersAtCursor = (state: EditorState) => offersFor(state.sliceDoc(0, state.selection.main.head));

  async function menu({ state, pos }: CompletionContext): Promise<CompletionResult> {
    const offers = (await offersAtCursor(state)) ?? [];
    const options = offers.map(({ value, description, ending }) => ({
      label: value,
      detail: description,
      apply: ending,
    }));
    return { from: pos, options, filter: false };
  }

  async function completeWord(editor: EditorView): Promise<void> {
    const { doc } = editor.state;
    const offers = await offersAtCursor(editor.state);
    if (!offers || editor.state.doc !== doc || !editor.hasFocus) return;
    const [first, second] = offers;
    if (second) startCompletion(editor);
    else if (first) editor.dispatch(editor.state.replaceSelection(first.ending));
    else onLeave();
  }

  function onTab(editor: EditorView): boolean {
    if (!acceptCompletion(editor)) completeWord(editor);
    return true;
  }

  const extensions = [
    onOneLine,
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ 'aria-multiline': 'false' }),
    autocompletion({ override: [menu], activateOnTyping: hasNoTabKey, icons: false, interactionDelay: 0 }),
    Prec.high(
      keymap.of([
        { key: 'Tab', run: onTab },
        { key: 'Enter', run: () => true },
      ]),
    ),
  ];
  return createEditor('line', extensions, onChange);
}
