// Builds the playground as one HTML file, which works from any folder or host and can make no request.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { docopt } from 'synopt';

const args = docopt(`Build the playground, and print where to open it.

Usage:
  build.js [<folder>]
  build.js --serve [--port=<n>]

Arguments:
  <folder>  Where to write index.html, if not examples/playground/dist.

Options:
  --serve     Serve it to this machine, built afresh at each visit.
  --port=<n>  Where to serve it; 0 is any free port [type: int] [range: 0..65535] [default: 8000].`);

const here = fileURLToPath(new URL('.', import.meta.url));

async function bundle(entry, define = {}) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: here,
    entryPoints: [entry],
    bundle: true,
    minify: true,
    target: 'es2022',
    loader: { '.txt': 'text' },
    define,
    metafile: true,
    write: false,
  });
  return { code: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}

function licencesOf(inputs) {
  const packages = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  const notices = [...packages].map(
    (folder) => `${folder.split('node_modules/').at(-1)}\n\n${readFileSync(resolve(here, folder, 'LICENSE'), 'utf8')}`,
  );
  return notices.join('\n');
}

async function page() {
  // A page that is opened from a file may not load a worker from another file, so it carries the worker's code.
  const worker = await bundle('worker/main.ts');
  const script = await bundle('page/main.ts', { WORKER_CODE: JSON.stringify(worker.code) });
  const style = await bundle('page/style.css');
  const hash = createHash('sha256').update(script.code).digest('base64');
  const policy = `default-src 'none'; script-src 'sha256-${hash}'; worker-src blob:; style-src 'unsafe-inline'; img-src data:`;
  const parts = {
    policy: `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
    style: `<style>${style.code}</style>`,
    script: `<script>${script.code}</script>`,
    licences: `<!-- This page holds code from these packages.\n\n${licencesOf([...script.inputs, ...worker.inputs])}-->`,
  };
  return readFileSync(join(here, 'page/index.html'), 'utf8').replace(/<!-- (\w+) -->/g, (_, name) => parts[name]);
}

function serve(port) {
  const server = createServer(async (_request, response) => {
    try {
      const html = await page();
      response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(html);
    } catch (error) {
      response.writeHead(500, { 'content-type': 'text/plain; charset=utf-8' }).end(error.message);
    }
  });
  server.on('error', ({ code }) => {
    console.error(`Cannot serve on port ${port} (${code}). Choose another with --port.`);
    process.exitCode = 1;
  });
  server.listen(port, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}/`));
}

if (args['--serve']) {
  serve(args['--port']);
} else {
  const file = resolve(args['<folder>'] ?? join(here, 'dist'), 'index.html');
  mkdirSync(join(file, '..'), { recursive: true });
  writeFileSync(file, await page());
  console.log(file);
}
