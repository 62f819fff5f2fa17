// The pages and files that the tests fetch.
import { build } from 'esbuild';

const ENTRIES = {
  '/dist/number-sheet.js': 'src/script.ts',
  '/dist/number-sheet-functions.js': 'src/script-functions.ts',
  '/dist/number-sheet-xlsx.js': 'src/script-xlsx.ts',
};

async function bundle(entry) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    target: 'es2022',
    write: false,
  });
  return outputFiles[0].text;
}

/**
 * `/echo?body=…` answers with that body, and takes `type`, `status`, `policy` (a Content Security Policy) and `gate`.
 * An answer with a gate waits until `/open?gate=…` is fetched, so that tests decide the order of arrivals.
 */
export function testServer({ fromSource }) {
  const gates = new Map();
  const gateNamed = (name) => {
    if (!gates.has(name)) {
      const gate = {};
      gate.opened = new Promise((resolve) => (gate.open = resolve));
      gates.set(name, gate);
    }
    return gates.get(name);
  };
  const scripts = {};
  return async (context, next) => {
    const { body = '', type = 'text/plain', status = 200, policy, gate } = context.query;
    if (fromSource && context.path in ENTRIES) {
      context.type = 'js';
      context.body = await (scripts[context.path] ??= bundle(ENTRIES[context.path]));
    } else if (context.path === '/open') {
      gateNamed(gate).open();
      context.body = '';
    } else if (context.path.startsWith('/echo')) {
      if (gate) await gateNamed(gate).opened;
      if (policy) context.set('Content-Security-Policy', policy);
      // Written directly, so that the runner adds no script of its own to a page.
      context.respond = false;
      context.res.writeHead(+status, { 'Content-Type': `${type}; charset=utf-8` }).end(body);
    } else {
      await next();
    }
  };
}
