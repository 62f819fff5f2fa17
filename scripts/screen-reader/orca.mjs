// Runs Orca on a private desktop, and reads what it says from its log. Nothing is spoken aloud.
import { existsSync, mkdirSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { requirePrograms } from '../desktop/desktop.mjs';

const BUS_CONFIGURATION = fileURLToPath(new URL('session-bus.conf', import.meta.url));
const SETTINGS = {
  general: { sayAllOnLoad: false, enableKeyEcho: false },
  profiles: { default: { profile: ['Default', 'default'] } },
  pronunciations: {},
  keybindings: {},
};
/** The log is otherwise written in blocks, long after the speech. */
const UNBUFFER_LOG = 'from orca import debug\ndebug.debugFile.reconfigure(line_buffering=True)\n';
const UTTERANCE = /SPEECH OUTPUT: '(.*?)' ?(?:voice=\w+)? ?(?:[[{]|None|$)/gms;
const MILLISECONDS = { poll: 100, rest: 700, patience: 5000, start: 60_000, longest: 120_000 };

export class Orca {
  #log;

  static async start(desktop) {
    requirePrograms({ orca: 'orca', openbox: 'openbox', 'dbus-daemon': 'dbus' });
    const busFlags = [`--config-file=${BUS_CONFIGURATION}`, '--print-address'];
    Object.assign(desktop.environment, {
      DBUS_SESSION_BUS_ADDRESS: await desktop.startServer('dbus-daemon', busFlags),
      ACCESSIBILITY_ENABLED: '1',
      GNOME_ACCESSIBILITY: '1',
      SPEECHD_CMD: '/bin/false',
    });
    desktop.start('/usr/libexec/at-spi-bus-launcher', ['--launch-immediately']);
    // Orca follows the active window, and only a window manager makes one so.
    desktop.start('openbox');
    while (!existsSync(join(desktop.home, 'at-spi'))) await sleep(MILLISECONDS.poll);

    const folder = join(desktop.home, 'orca');
    const log = join(folder, 'log');
    mkdirSync(folder);
    writeFileSync(join(folder, 'user-settings.conf'), JSON.stringify(SETTINGS));
    writeFileSync(join(folder, 'orca-customizations.py'), UNBUFFER_LOG);
    writeFileSync(log, '');
    desktop.start('orca', ['--user-prefs', folder, '--disable', 'braille', '--debug-file', log]);
    const orca = new Orca(log);
    if (!(await orca.listen((speech) => speech.length, MILLISECONDS.start)).length)
      throw new Error('Orca did not start. Is another one running?');
    return orca;
  }

  constructor(log) {
    this.#log = openSync(log);
  }

  /** Gives what is said from the last call on, once Orca has come to rest. If it is not enough, that takes longer. */
  async listen(isEnough, patience = MILLISECONDS.patience) {
    const start = performance.now();
    let lastBusy = start;
    let text = '';
    for (;;) {
      await sleep(MILLISECONDS.poll);
      // A descriptor reads on from where it stopped.
      const more = readFileSync(this.#log, 'utf8');
      const now = performance.now();
      if (more) lastBusy = now;
      text += more;
      if (process.env.ORCA_LOG) writeFileSync(process.env.ORCA_LOG, more, { flag: 'a' });
      const speech = [...text.matchAll(UTTERANCE)].map(([, words]) => words.trim()).filter(Boolean);
      const wait = isEnough(speech) ? MILLISECONDS.rest : patience;
      if (now - lastBusy > wait || now - start > MILLISECONDS.longest) return speech;
    }
  }
}
