// Takes one measurement in this process and prints it as JSON. run.js starts it afresh for each.
// Only the small modules of tool/ are loaded before the clock starts.

const toolNamed = async (name) => ({
  ...(await import(`./tool/${name}.js`)),
  ...(await import(`./tool/${name}-parsers.js`)),
});

function check(got, wanted) {
  if (JSON.stringify(got) !== JSON.stringify(wanted))
    throw new Error(`Wrong result: ${JSON.stringify(got).slice(0, 200)}`);
}

const peakMegabytes = () => process.resourceUsage().maxRSS / 1024;

function timed(work) {
  const start = performance.now();
  const result = work();
  return { time: performance.now() - start, result };
}

const measures = {
  async start(tool, name, specifier) {
    const { builders, argv, expected } = await toolNamed(tool);
    const start = performance.now();
    const parse = await builders[name](await import(specifier));
    const result = parse(argv);
    const time = performance.now() - start;
    check(result, expected);
    return { time };
  },

  async warm(name) {
    const { builders, argv, expected } = await toolNamed('small');
    const parse = builders[name](await import(name));
    const spin = () => {
      let count = 0;
      const start = performance.now();
      for (; performance.now() - start < 400; count += 20) for (let at = 0; at < 20; at++) parse(argv);
      return (performance.now() - start) / count;
    };
    spin();
    const time = spin();
    check(parse(argv), expected);
    return { time };
  },

  async words(name, count) {
    const { builders } = await import('./tool/copy-parsers.js');
    const parse = builders[name](await import(name));
    const words = Array.from({ length: Number(count) }, (_, at) => `file${at}`);
    const { time, result } = timed(() => parse(words));
    check(result, { from: words.slice(0, -1), to: words.at(-1) });
    return { time };
  },

  async lines(_, count) {
    const [{ compile }, { manyLines }] = [await import('synopt'), await import('./limits.js')];
    const work = (lines) => {
      const help = manyLines(lines, 500);
      return timed(() => compile(help).parse([`c${lines - 1}`, 'x']));
    };
    // Otherwise the time of the smaller text is mostly that of warming up.
    for (let round = 0; round < 10; round++) work(2000);
    const runs = [1, 2, 3, 4, 5].map(() => work(Number(count)));
    check(runs[0].result.command, `c${count - 1}`);
    return { time: runs.reduce((sum, { time }) => sum + time, 0) / runs.length };
  },

  async limit(name) {
    const [{ compile }, { answerTo, limits }] = [await import('synopt'), await import('./limits.js')];
    const [help, words, answer, config] = limits[name]();
    const { time, result } = timed(() => answerTo(compile, help, words, config));
    check(result, answer);
    return { time, megabytes: peakMegabytes(), answer };
  },
};

const [measure, ...parameters] = process.argv.slice(2);
console.log(JSON.stringify(await measures[measure](...parameters)));
