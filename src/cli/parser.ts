import { version } from '../../package.json';
import { compile } from '../index.js';
import { help } from './help.js';

export const parser = compile(help, { version, help: 'scoped' });
