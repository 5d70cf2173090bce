import { expect } from 'vitest';
import { lint } from '../../../src/tools/index.js';

export const described = (...lines) => `Usage: p [options]\n\n${lines.map((line) => `  ${line}`).join('\n')}`;
export const usage = (...lines) => `Usage:\n${lines.map((line) => `  p ${line}`).join('\n')}`;

export const found = (help, settings) =>
  lint(help, settings).map(({ line, column, code }) => `${line}:${column} ${code}`);

/** The text has this one finding, whose message holds these words. */
export function finds([help, finding, words, settings]) {
  expect(found(help, settings)).toEqual([finding]);
  expect(lint(help, settings)[0].message).toContain(words);
}

export function passes(text) {
  expect(lint(...[text].flat())).toEqual([]);
}
