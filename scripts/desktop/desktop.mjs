// A private X display, for the programs that cannot run headless: WebKitGTK and Orca.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { findOnPath } from '../browsers.mjs';

const SCREEN = '1280x1024x24';

/** Throws unless each program is installed. They are given with their Debian packages. */
export function requirePrograms(packages) {
  const missing = Object.keys(packages).filter((program) => !findOnPath(program));
  if (missing.length) {
    const names = missing.map((program) => packages[program]).join(' ');
    throw new Error(`Not installed: ${missing.join(', ')}. On Debian, run: apt-get install ${names}`);
  }
}

/** The programs on it have a home folder of their own, and end with it. */
export class Desktop {
  home = mkdtempSync(join(tmpdir(), 'number-sheet-desktop-'));
  environment = {
    PATH: process.env.PATH,
    LANG: 'C.UTF-8',
    HOME: this.home,
    XDG_RUNTIME_DIR: this.home,
    GSETTINGS_BACKEND: 'memory',
    // Otherwise GTK starts a bus, and through it services that outlive the display.
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
  };
  #programs = [];
  #onExit = () => this.close();

  static async open(variables) {
    requirePrograms({ Xvfb: 'xvfb', xdotool: 'xdotool' });
    const desktop = new Desktop();
    process.once('exit', desktop.#onExit);
    const flags = ['-displayfd', '1', '-screen', '0', SCREEN, '-nolisten', 'tcp', '-noreset'];
    const DISPLAY = `:${await desktop.startServer('Xvfb', flags)}`;
    Object.assign(desktop.environment, { DISPLAY }, variables);
    return desktop;
  }

  /** Each program leads a process group, so that what it starts can be ended with it. */
  start(program, flags = [], output = 'ignore') {
    const options = { env: this.environment, stdio: ['ignore', output, 'ignore'], detached: true };
    const child = spawn(program, flags, options);
    this.#programs.push(child);
    return child;
  }

  /** Starts a program that prints its address when it is ready, and gives that. */
  async startServer(program, flags) {
    const lines = createInterface(this.start(program, flags, 'pipe').stdout);
    const [address] = await Promise.race([once(lines, 'line'), once(lines, 'close')]);
    if (address === undefined) throw new Error(`${program} ended before it was ready.`);
    return address;
  }

  /** Sends real keys and mouse events. */
  xdotool(...words) {
    return promisify(execFile)('xdotool', words.map(String), { env: this.environment });
  }

  close() {
    process.off('exit', this.#onExit);
    for (const { pid, spawnfile } of this.#programs.splice(0).reverse()) {
      try {
        // Orca can hang on a request to stop. Only the X server has anything to tidy up.
        process.kill(-pid, spawnfile === 'Xvfb' ? 'SIGTERM' : 'SIGKILL');
      } catch {
        // It has ended by itself.
      }
    }
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }
}
