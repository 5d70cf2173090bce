// What the two editors share.

import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import type { Extension } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap } from '@codemirror/view';
import { byId } from './dom.js';

/** `isNewText` is true where nothing of the earlier text is left. */
export type ChangeListener = (isNewText: boolean) => void;

/** Puts an editor in the element `id`, named by the element `${id}-label`. */
export function createEditor(id: string, extensions: Extension, onChange: ChangeListener): EditorView {
  return new EditorView({
    parent: byId(id, HTMLDivElement),
    extensions: [
      extensions,
      history(),
      highlightSpecialChars(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      EditorView.contentAttributes.of({ 'aria-labelledby': `${id}-label`, 'aria-describedby': `${id}-hint` }),
      EditorView.updateListener.of(({ docChanged, changes }) => {
        let isAnyKept = false;
        changes.iterGaps(() => {
          isAnyKept = true;
        });
        if (docChanged) onChange(!isAnyKept);
      }),
    ],
  });
}

/** Replaces all that an editor holds, as one step that can be undone. */
export function setText(editor: EditorView, text: string): void {
  editor.dispatch({
    changes: { from: 0, to: editor.state.doc.length, insert: text },
    annotations: isolateHistory.of('full'),
  });
}
