// Asks TypeScript's language service what an editor would show for a piece of code.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { compilerOptions, makeProject } from './consumer.js';

const cursor = '‸';

/** `preamble` stands before each piece of code. In hovers and completions, ‸ marks the cursor. */
export function openEditor(preamble) {
  const project = makeProject({});
  const file = join(project, 'tool.ts');
  const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, project);
  let text = '';
  let version = 0;
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => String(name === file ? version : 0),
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === file ? text : readFileSync(name, 'utf8')),
  });

  /** Gives the place of the cursor. */
  function type(code) {
    text = `${preamble}\n${code.replace(cursor, '')}`;
    version++;
    return preamble.length + 1 + code.indexOf(cursor);
  }

  return {
    errors(code) {
      type(code);
      return service.getSemanticDiagnostics(file).map(({ start, length, messageText }) => ({
        underlined: text.slice(start, start + length),
        message: ts.flattenDiagnosticMessageText(messageText, '\n'),
      }));
    },
    hover: (code) => ts.displayPartsToString(service.getQuickInfoAtPosition(file, type(code)).displayParts),
    completions: (code) =>
      service.getCompletionsAtPosition(file, type(code), {}).entries.map(({ name }) => name.replaceAll('"', '')),
    close: () => rmSync(project, { recursive: true }),
  };
}
