import { compile, offerCompletion } from 'synopt';

const help = `Usage:
  p go [--all] [--depth=<n>] <branch>
  p stop

  --depth=<n>  [type: int]`;

await offerCompletion(help);
await offerCompletion(help, {
  values: {
    '<branch>': async (word, args) => [word.trim(), { value: args['--depth']?.toFixed() ?? 0, description: 'Deep' }],
    '--depth': () => new Set([1, 2]),
  },
});
// @ts-expect-error: the text has no such key
await offerCompletion(help, { values: { '<brunch>': () => [] } });
// @ts-expect-error: a flag takes no value
await offerCompletion(help, { values: { '--all': () => [] } });
// @ts-expect-error: one string is no list
await offerCompletion(help, { values: { '<branch>': () => 'main' } });

const parser = compile(help, { keys: 'camel' });
await offerCompletion(parser, { values: { branch: (_, { depth }) => [depth ?? 0] } });
// @ts-expect-error: the parser has no such key
await offerCompletion(parser, { values: { brunch: () => [] } });

await offerCompletion(parser.command({ go() {}, stop() {} }), { values: { '<of-a-module>': () => [] } });
await offerCompletion(parser.command({ go() {}, stop() {} }), {
  defaults: ({ depth }) => ({ depth: depth?.toFixed() }),
  values: { branch: (_, { depth }) => [depth ?? 0] },
});
await offerCompletion(String(help), { name: 'p', values: { '<any>': () => [] } });
