import { expect, test } from 'vitest';
import { scopedHelp } from '../../src/help/scoped.js';
import { topicOf, unknownTopic } from '../../src/help/topic.js';
import { candidateFor } from '../support/stages.js';

const help = `Usage:
  p dev [dev options]
  p preview [preview options]

Commands:
  dev         Serve the source.
  preview, v  Serve the build.

Dev options:
  --port=<n>  Where [default: 3000].

Preview options:
  --port=<n>  Where [default: 4000].
  --trace     For its makers [hidden].`;

const onPreview = `Usage:
  p preview [preview options]

Commands:
  preview, v  Serve the build.

Preview options:
  --port=<n>  Where [default: 4000].`;

test.for(['preview', 'v', '--port 1 preview surplus'])("%s has its own line and that line's descriptions", (line) => {
  expect(scopedHelp(candidateFor(help, line))).toBe(onPreview);
});

test('with no command, it is the whole text', () => {
  expect(scopedHelp(candidateFor(help, 'what'))).toBe(help.slice(0, help.lastIndexOf('\n')));
});

test('the words after "help" are its topic', () => {
  expect(scopedHelp(topicOf(candidateFor(help, 'help v')))).toBe(onPreview);
  expect(unknownTopic(topicOf(candidateFor(help, 'help prevew'))).suggestions).toEqual(['preview']);
});
