import { readShellLine } from '../../../src/tools/check/shell-line.js';

/** The words that a shell would give a program after its name, and any quote or bracket that is left open. */
export function shellWords(text: string): { words: string[]; unclosed: string | undefined } {
  const { commands, unclosed } = readShellLine(`program ${text}`);
  const [[, ...words] = []] = commands;
  return { words: words.map((word) => word.text), unclosed };
}
