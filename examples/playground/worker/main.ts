import { messageOf } from '../../../src/text/prose.js';
import type { Jobs, Reply, Request } from '../jobs.js';
import { adopt } from './adopt.js';
import { analyse } from './analyse.js';
import { complete } from './complete.js';
import { clipped } from './limits.js';
import { dictionaryType } from './type.js';

function answer(request: Request): ReturnType<Jobs[keyof Jobs]> {
  switch (request.name) {
    case 'analyse':
      return analyse(request.input);
    case 'type':
      return dictionaryType(request.input);
    case 'complete':
      return complete(request.input);
    case 'adopt':
      return adopt(request.input);
  }
}

function replyTo(request: Request): Reply<unknown> {
  try {
    return { kind: 'done', value: answer(request) };
  } catch (error) {
    return { kind: 'failed', message: clipped(messageOf(error)) };
  }
}

addEventListener('message', ({ data }: MessageEvent<Request>) => postMessage(replyTo(data)));
