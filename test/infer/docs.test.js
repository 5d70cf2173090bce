import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compile } from '../../src/index.js';
import { types } from '../../src/tools/index.js';
import { compilers, typeCheck } from './consumer.js';

const page = readFileSync(new URL('../../docs/types.md', import.meta.url), 'utf8');
const blocks = [...page.matchAll(/^```ts\n(.*?)^```/gms)].map(([, code]) => code);

test.each(compilers)('the samples of docs/types.md compile with %s', (_, compiler) => {
  const [fleet] = /Usage:[^`]+/.exec(blocks[0]);
  const files = Object.fromEntries(blocks.map((code, at) => [`sample-${at + 1}.ts`, code]));
  files['fleet-args.ts'] = types(compile(fleet));
  expect(typeCheck(compiler, files, { types: ['node'] }).errors).toEqual([]);
});

test.each(compilers)('what the page says loses the literal type gives the loose dictionary with %s', (_, compiler) => {
  const texts = ['changing', "'Usage: a' + ' <b>'", "'Usage: a <b>'.trim()", 'String.raw`Usage: a <b>`'];
  const claims = texts.map((text, at) => `const args${at} = docopt(${text});\nholds<IsLoose<typeof args${at}>>();`);
  const source = `import { docopt } from 'synopt';\nlet changing = 'Usage: a <b>';\n${claims.join('\n')}`;
  expect(typeCheck(compiler, { 'loose.ts': source }).errors).toEqual([]);
});
