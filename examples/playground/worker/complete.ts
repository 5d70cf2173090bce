import { splitLine, typed } from '../../../src/complete/bash-line.js';
import { compile } from '../../../src/index.js';
import type { Offer } from '../jobs.js';
import type { State } from '../state.js';
import { most } from './limits.js';
import { configOf } from './settings.js';

export function complete({ text, line, settings }: State): Offer[] {
  const { words, quote } = splitLine(line);
  const start = words.at(-1) ?? '';
  return compile(text, configOf(settings))
    .complete(words)
    .slice(0, most.offers)
    .map((completion) => {
      const rest = typed(completion.value.slice(start.length), quote);
      return { ...completion, ending: completion.value.endsWith('=') ? rest : `${rest}${quote} ` };
    });
}
