import { byId, create } from '../page.js';

const THEMES = {
  Ledger: {
    scheme: 'light',
    properties: {
      accent: '#9a3b12',
      color: '#33291c',
      background: '#fffbf0',
      'header-background': '#f3ead3',
      'line-color': '#e0d3b3',
      font: '1rem Georgia, serif',
      'row-height': '34px',
      radius: '2px',
    },
    parts: { rounded: 'font-style: italic' },
  },
  Terminal: {
    scheme: 'dark',
    properties: {
      accent: '#ffc857',
      color: '#8cf5a8',
      background: '#08130c',
      'header-background': '#102317',
      'line-color': '#1d3a27',
      font: '0.875rem ui-monospace, monospace',
      'row-height': '26px',
      radius: '0px',
    },
    parts: { rounded: 'color: #ffc857' },
  },
  Lilac: {
    scheme: 'light',
    properties: {
      accent: '#7e3bd0',
      color: '#2a1f3d',
      background: '#ffffff',
      'header-background': '#f3edfc',
      'line-color': '#e6dcf5',
      'row-height': '38px',
      radius: '16px',
    },
    parts: { text: 'font-weight: 600' },
  },
};

const controls = [...byId('properties').elements];
const styles = new CSSStyleSheet();
document.adoptedStyleSheets = [styles];
let theme;

function applyTheme() {
  const rule = (selector, lines) => `${selector} {\n${lines.map((line) => `  ${line};\n`).join('')}}`;
  const properties = Object.entries(theme.properties).map(
    ([name, value]) => `--number-sheet-${name}: ${value}`,
  );
  const css = [
    rule('number-sheet', [`color-scheme: ${theme.scheme}`, ...properties]),
    ...Object.entries(theme.parts).map(([part, line]) => rule(`number-sheet::part(${part})`, [line])),
  ].join('\n');
  styles.replaceSync(css);
  byId('css').textContent = css;
}

function choose(name) {
  theme = structuredClone(THEMES[name]);
  for (const button of byId('themes').children) button.ariaPressed = button.textContent === name;
  for (const control of controls) control.value = theme.properties[control.name].replace('px', '');
  applyTheme();
}

for (const name of Object.keys(THEMES)) {
  byId('themes').append(create('button', { textContent: name, onclick: () => choose(name) }));
}
byId('properties').addEventListener('input', ({ target: { name, type, value } }) => {
  theme.properties[name] = type === 'range' ? `${value}px` : value;
  applyTheme();
});
choose('Ledger');
