import { describe, expect, test } from 'vitest';
import { synopt, workspace } from './workspace.js';

const space = workspace();
const on = (content, command, ...rest) => synopt([command, '-', ...rest], { input: content });

describe('encodings', () => {
  const help = 'Usage: p [options]\r\n\r\n  --sign=<s>  “Currency” [default: €é].\r\n';
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const windows = Buffer.from(help.replace('€', '\x80').replace('“', '\x93').replace('”', '\x94'), 'latin1');

  test.for([
    ['UTF-8', help],
    ['UTF-8 with a mark', `\ufeff${help}`],
    ['UTF-16LE', utf16(help)],
    ['UTF-16LE with a mark', utf16(`\ufeff${help}`)],
    ['UTF-16BE', utf16(help).swap16()],
    ['UTF-16BE with a mark', utf16(`\ufeff${help}`).swap16()],
    ['UTF-16 that is mostly not Latin', utf16(`${'通貨'.repeat(200)}\n${help}`)],
    ['Windows-1252', windows],
    ['a script in UTF-16', utf16(`\ufeff#!/bin/sh\r\n${help.replace(/^.*\r\n/gm, '# $&')}`)],
  ])('%s', ([, content]) => {
    expect(JSON.parse(synopt(['parse', space.write('help.txt', content)]).stdout)).toEqual({ '--sign': '€é' });
  });
});

describe('a file with no help gets one line', () => {
  space.write('folder/file');
  const notWestern = ': It is not all UTF-8, and line 2 is not Windows-1252. Save it as UTF-8.';
  test.for([
    ['missing', undefined, ': Cannot read it: no such file or directory.'],
    ['folder', undefined, ': Cannot read it: it is a directory.'],
    ['empty', '', ': It is empty.'],
    ['blank', '\ufeff \r\n', ': It is empty.'],
    ['zeros', Buffer.alloc(99), ': It is binary, not text in UTF-8, UTF-16 or Windows-1252.'],
    [
      'image',
      Buffer.from('\xff\xd8\xff\xe0\x01\x10', 'latin1'),
      ': It is binary, not text in UTF-8, UTF-16 or Windows-1252.',
    ],
    ['Cyrillic', Buffer.from('Usage: p\n\xcf\xf0\xe8\xe2\xe5\xf2', 'latin1'), notWestern],
    ['mixed', Buffer.from('Usage: p \xe9\ncaf\xc3\xa9', 'latin1'), notWestern],
    ['huge', 'x'.repeat(5 * 2 ** 20), ': It is larger than 4 MB, and a help text may have 1 MB at most.'],
    ['large', 'x'.repeat(2 * 2 ** 20), ':1:1: The help text is longer than 1 MB.'],
    [
      'script',
      '#!/bin/sh\necho "Usage: p"\n',
      ': The script does not start with a comment that has a "Usage:" section.',
    ],
  ])('%s', ([name, content, problem]) => {
    if (content !== undefined) space.write(name, content);
    const stderr = `synopt: ${name}${problem}\n`;
    expect(synopt(['parse', name], { cwd: space.folder })).toEqual({ status: 1, stdout: '', stderr });
  });

  test('a device that never ends', () => {
    expect(synopt(['parse', '/dev/zero']).stderr).toContain('larger than 4 MB');
  });
});

describe('header comments', () => {
  const help = 'Greet.\n\nUsage:\n  p [options]\n\nOptions:\n  -x  Loud [default: no].';
  const marked = (marker, text = help) => text.replace(/^/gm, `${marker} `).replace(/ +$/gm, '');
  const [usage, options] = help.split(/\n\n(?=Options)/);

  test.for([
    ['#', `#!/bin/sh\n${marked('#')}\nset -e\n# Not help.\n`],
    ['# with no shebang', `${marked('#')}\n\n# Not help.\ncode`],
    ['## and CRLF', `#!/bin/sh\n${marked('##')}\n`.replaceAll('\n', '\r\n')],
    ['directives', `#!/bin/sh\n# -*- coding: utf-8 -*-\n# shellcheck disable=SC2154\n#\n${marked('#')}\n# vim: ts=2\n`],
    ['no-break spaces', `#!/bin/sh\n${marked('#').replaceAll('# ', '#\u00a0')}\n`],
    ['rules', `#!/bin/sh\n########\n${marked('#')}\n########\n`],
    ['a licence and set first', `#!/bin/sh\n# Copyright.\n\nset -eu\n\n${marked('#')}\n`],
    ['an empty line before a section', `#!/bin/sh\n${marked('#', usage)}\n\n${marked('#', options)}\n\n# Not help.\n`],
    ['//', `#!/usr/bin/env node\n'use strict';\n${marked('//')}\ncode();\n`],
    ['/** */', `/**\n${marked(' *')}\n */\ncode();\n`],
    ['/* */ from the first line', `/* ${marked(' *').slice(3)} */\n`],
    ['/* */ with no stars', `/* ${marked('  ').slice(3)}\n*/\n`],
  ])('%s', ([, script]) => {
    expect(on(script, 'parse', '--', '--help').stdout).toBe(`${help}\n`);
    const lines = script.split('\n');
    const line = lines.findIndex((text) => text.includes('[default'));
    const place = `<stdin>:${line + 1}:${lines[line].indexOf('[default') + 1}:`;
    expect(on(script, 'lint').stdout.split(' ')[0]).toBe(place);
  });

  test('a help text may start with a #', () => {
    expect(on('# Title\n\nUsage: p\n', 'parse', '--', '--help').stdout).toBe('# Title\n\nUsage: p\n');
  });

  test("a finding names other lines by the file's numbers", () => {
    expect(on('#!/bin/sh\n\n# Usage:\n#   p <a>\n#   p go\n', 'lint').stdout).toMatch(/^<stdin>:5:5: .* line 4 /);
  });
});
