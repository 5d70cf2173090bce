// All that the page shows of one help text and one command line, but for the type.

import { programFrom } from '../../../src/compile.js';
import { type Config, type Spec, SpecError } from '../../../src/index.js';
import { leavesOf } from '../../../src/spec/tree.js';
import { lint } from '../../../src/tools/lint/lint.js';
import type { Analysis, Name, Problem } from '../jobs.js';
import type { State } from '../state.js';
import { clipped, most } from './limits.js';
import { pictureOf } from './picture.js';
import { configOf, fallbacksOf } from './settings.js';
import { tryLine } from './try-line.js';

export function analyse({ text, line, settings, diagramWidth }: State & { diagramWidth: number }): Analysis {
  try {
    const config = configOf(settings);
    const program = programFrom(text, config);
    const { spec } = program;
    const { result, words, path } = tryLine(program, line, fallbacksOf(settings));
    const restOfWords = { text: '…', label: `${words.length - most.words} more`, role: 'other' } as const;
    return {
      problems: findingsOf(text, config).slice(0, most.problems),
      result: { ...result, text: clipped(result.text) },
      usage: {
        program: clipped(spec.program),
        names: namesOf(spec).slice(0, most.names),
        words: words.length > most.words ? [...words.slice(0, most.words), restOfWords] : words,
        diagram: pictureOf(spec, diagramWidth, path),
      },
    };
  } catch (error) {
    if (error instanceof SpecError) return faultyText(error);
    // The library refuses a setting with a TypeError, as does `settings.ts`.
    if (!(error instanceof TypeError)) throw error;
    return { problems: [], result: { kind: 'fault', status: 'Faulty setting', text: clipped(error.message) } };
  }
}

function faultyText({ line, column, problem, message }: SpecError): Analysis {
  return {
    problems: [{ line, column, severity: 'error', message: problem }],
    result: { kind: 'fault', status: 'Faulty help text', text: message },
  };
}

function findingsOf(text: string, { program }: Config): Problem[] {
  return lint(text, { program }).map(({ line, column, message }) => ({ line, column, severity: 'warning', message }));
}

function namesOf(spec: Spec): Name[] {
  return spec.usage
    .flatMap(({ pattern }) => leavesOf(pattern))
    .flatMap((leaf) => {
      if (leaf.type !== 'command' && leaf.type !== 'positional') return [];
      return { ...leaf.location, length: leaf.key.length, role: leaf.type === 'command' ? 'command' : 'value' };
    });
}
