// The editor of the help text: its colours, its underlines, and the list of problems beneath it.

import { setDiagnostics } from '@codemirror/lint';
import { StateEffect, StateField, type Text } from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  EditorView,
  lineNumbers,
  MatchDecorator,
  placeholder,
  ViewPlugin,
} from '@codemirror/view';
import type { Location } from '../../../src/spec/types.js';
import type { Name, Problem } from '../jobs.js';
import { button, byId, create } from './dom.js';
import { type ChangeListener, createEditor } from './editor.js';

/** What can be told by its looks alone, under the name of its colour. */
const looks = {
  heading: /^[A-Z][\w ]{0,40}:(?<=sage:|:(?= *$))/,
  tag: /\[(?:[a-z ]{3,15}:[^\]\n]{0,200}|repeatable|hidden|deprecated)\]/,
  value: /<[^<>\n]{1,80}>/,
  option: /(?<![\w-])--?(?:\[no-\])?[A-Za-z?][\w-]*/,
};

const byLooks = new MatchDecorator({
  regexp: new RegExp(
    Object.values(looks)
      .map(({ source }) => `(${source})`)
      .join('|'),
    'g',
  ),
  decoration: ([, ...groups]) => Decoration.mark({ class: Object.keys(looks)[groups.findIndex(Boolean)] }),
});

const colouredByLooks = ViewPlugin.define(
  (view) => ({
    decorations: byLooks.createDeco(view),
    update(update) {
      this.decorations = byLooks.updateDeco(update, this.decorations);
    },
  }),
  { decorations: ({ decorations }) => decorations },
);

const setNames = StateEffect.define<DecorationSet>();
const colouredNames = StateField.define({
  create: () => Decoration.none,
  update: (names, { effects, changes }) => effects.find((effect) => effect.is(setNames))?.value ?? names.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

export function createHelpEditor(onChange: ChangeListener): EditorView {
  const hint = placeholder('Usage: greet [--loud] <name>...');
  // Wrapping spoils the columns, but on a phone it beats hiding half of each line.
  const wrapping = matchMedia('(width < 640px)').matches ? EditorView.lineWrapping : [];
  return createEditor('text', [lineNumbers(), colouredByLooks, colouredNames, hint, wrapping], onChange);
}

export function markUp(editor: EditorView, names: Name[], problems: Problem[]): void {
  const { doc } = editor.state;
  const marks = names.flatMap((name) => {
    const from = offsetOf(doc, name);
    const to = Math.min(from + name.length, doc.length);
    return from < to ? Decoration.mark({ class: name.role }).range(from, to) : [];
  });
  const diagnostics = problems.map((problem) => ({ ...problem, ...wordAt(doc, problem) }));
  editor.dispatch({ effects: setNames.of(Decoration.set(marks, true)) }, setDiagnostics(editor.state, diagnostics));

  const items = diagnostics.map(({ from, line, severity, message }) => {
    const goThere = () => {
      editor.dispatch({ selection: { anchor: from }, scrollIntoView: true });
      editor.focus();
    };
    return create('li', severity, button('', goThere, create('b', '', `Line ${line}`), ' ', message));
  });
  byId('problems', HTMLUListElement).replaceChildren(...items);
}

function offsetOf(doc: Text, { line, column }: Location): number {
  const { from, to } = doc.line(Math.min(Math.max(line, 1), doc.lines));
  return Math.min(from + column - 1, to);
}

/** A tag counts as one word. */
function wordAt(doc: Text, location: Location): { from: number; to: number } {
  const from = offsetOf(doc, location);
  const [word = ''] = /^\[[^\]\n]*\]|^\S*/.exec(doc.sliceString(from, from + 80)) ?? [];
  return { from, to: from + word.length };
}
