import { describe, expect, test } from 'vitest';
import { compilers, ownCompiler, typeCheck } from './consumer.js';
import { helpOf, navalFate, nearTheLimits, pastTheLimits } from './sizes.js';

const parsing = (help) => `import { docopt } from 'synopt';\nconst args = docopt(${JSON.stringify(help)});\n`;

test.each([
  [16, 34_500, navalFate],
  [60, 124_500, helpOf(60)],
  [300, 619_500, helpOf(300)],
])('a text of %i lines takes at most %i instantiations', (lines, most, help) => {
  const { errors, instantiations } = typeCheck(ownCompiler, {
    'tool.ts': `${parsing(help)}holds<Same<IsLoose<typeof args>, false>>();`,
  });
  console.info(`${lines} lines: ${instantiations} instantiations`);
  expect(help.split('\n')).toHaveLength(lines);
  expect(errors).toEqual([]);
  expect(instantiations).toBeLessThanOrEqual(most);
});

describe.each(compilers)('%s', (_, compiler) => {
  test.each([
    ['near the limits is precise', nearTheLimits, false],
    ['past the limits is loose', pastTheLimits, true],
  ])('a text %s, with no error', (_, texts, isLoose) => {
    const claims = `holds<Same<IsLoose<typeof args>, ${isLoose}>>();\nargs satisfies import('synopt').LooseArgs;`;
    const files = Object.entries(texts).map(([name, help]) => [`${name}.ts`, parsing(help) + claims]);
    expect(typeCheck(compiler, Object.fromEntries(files)).errors).toEqual([]);
  });
});
