// A case is `=== name`, its help texts with `+++` between them, `--->`, the adopted text, and a `!` line for each note.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { adopt, lint } from '../../../src/tools/index.js';

const folder = new URL('cases/', import.meta.url);

function casesIn(file) {
  const [, ...blocks] = readFileSync(new URL(file, folder), 'utf8').split(/^=== /m);
  return blocks.map((block) => {
    const [, name, given, expected] = /^(.*?)\n(.*?)^--->\n(.*)/ms.exec(block);
    return [name, given.split(/^\+\+\+\n/m), expected.trimEnd()];
  });
}

describe.for(readdirSync(folder))('%s', (file) => {
  test.for(casesIn(file))('%s', ([, helps, expected]) => {
    const { text, notes } = adopt(helps);
    const shown = notes.map(
      ({ input, line, message }) => `! ${helps.length > 1 ? `${input}:` : ''}${line}: ${message}`,
    );
    expect([text.trimEnd(), ...shown].join('\n')).toBe(expected);
    expect(lint(text)).toEqual([]);
    expect(adopt(text)).toEqual({ text, notes: [] });
  });
});
