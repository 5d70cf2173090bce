import { optionalProgram } from './optional.js';

export const bun = optionalProgram('@oven/bun-linux-x64/bin/bun');
export const deno = optionalProgram('@deno/linux-x64-glibc/deno');
export const node24 = optionalProgram('node24/bin/node');

/** Keeps Deno and Bun off the network. */
export const offline = { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
