import { compile } from '../../../src/index.js';
import { types } from '../../../src/tools/types/types.js';
import type { State } from '../state.js';
import { clipped } from './limits.js';
import { configOf } from './settings.js';

/** What `synopt types` writes, without its opening comment and the type for handlers. */
export function dictionaryType({ text, settings }: State): string {
  const config = configOf(settings);
  const paragraphs = types(compile(text, config), { keys: config.keys }).split('\n\n');
  const kept = paragraphs.filter((paragraph) => !/^(\/\/|export type ArgsCommands)/.test(paragraph));
  const isOneShape = kept.length === 2;
  return clipped(isOneShape ? kept.join('\n').replace(/^.*?\ntype Args1/s, 'export type Args') : kept.join('\n\n'));
}
