// Compiles the .peggy files into parser.js.
import { readFileSync, writeFileSync } from 'node:fs';
import peggy from 'peggy';

const beside = (name) => new URL(name, import.meta.url);
const files = ['common.peggy', 'usage.peggy', 'names.peggy', 'tags.peggy'];
const sources = files.map((source) => ({ source, text: readFileSync(beside(source), 'utf8') }));
const settings = { output: 'source', format: 'es', allowedStartRules: ['Pattern', 'Names', 'Brackets'] };

writeFileSync(beside('parser.js'), peggy.generate(sources, settings));
