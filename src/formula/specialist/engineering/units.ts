// The units of CONVERT, under Excel's names.

export interface Unit {
  quantity: string;
  /** In the quantity's SI unit; for mass in grams, and for information in bits. */
  size: number;
  /** The exponent of a metric prefix: 2 for m2, and 0 for a unit that takes no prefix. */
  prefixPower: number;
  /** For a temperature, its reading at absolute zero. */
  zero: number;
}

type UnitSpec = [names: string, size: number, prefixPower?: number, zero?: number];

const INCH = 0.0254;
const FOOT = 0.3048;
const MILE = 1609.344;
const NAUTICAL_MILE = 1852;
const SURVEY_FOOT = 1200 / 3937;
const LIGHT_YEAR = 9_460_730_472_580_800;
const POUND = 453.59237;
const GRAVITY = 9.80665;
const POUND_FORCE = (POUND * GRAVITY) / 1000;
const HORSEPOWER = 550 * FOOT * POUND_FORCE;
const GALLON = 0.003785411784;
const UK_GALLON = 0.00454609;
const HOUR = 3600;

/** The lengths that also have a square and a cube. */
const LENGTHS: UnitSpec[] = [
  ['m', 1, 1],
  ['ang', 1e-10, 1],
  ['in', INCH],
  ['ft', FOOT],
  ['yd', 0.9144],
  ['mi', MILE],
  ['Nmi', NAUTICAL_MILE],
  ['Pica Picapt', INCH / 72],
];

function lengthPowers(power: number): UnitSpec[] {
  return [...LENGTHS, ['ly', LIGHT_YEAR] as UnitSpec].map(([names, size, prefixPower = 0]) => [
    names.replace(/\w+/g, (name) => `${name}${power} ${name}^${power}`),
    size ** power,
    prefixPower * power,
  ]);
}

const QUANTITIES: Record<string, UnitSpec[]> = {
  mass: [
    ['g', 1, 1],
    ['u', 1.660538782e-24, 1],
    ['sg', (POUND * GRAVITY) / FOOT],
    ['lbm', POUND],
    ['ozm', POUND / 16],
    ['grain', POUND / 7000],
    ['stone', 14 * POUND],
    ['cwt shweight', 100 * POUND],
    ['uk_cwt lcwt hweight', 112 * POUND],
    ['ton', 2000 * POUND],
    ['uk_ton LTON brton', 2240 * POUND],
  ],
  length: [
    ...LENGTHS,
    ['ly', LIGHT_YEAR, 1],
    ['parsec pc', 3.085677581281553e16, 1],
    ['ell', 45 * INCH],
    ['pica', INCH / 6],
    ['survey_mi', 5280 * SURVEY_FOOT],
  ],
  area: [
    ...lengthPowers(2),
    ['ar', 100, 1],
    ['ha', 10_000],
    ['Morgen', 2500],
    ['uk_acre', 43_560 * FOOT ** 2],
    ['us_acre', 43_560 * SURVEY_FOOT ** 2],
  ],
  volume: [
    ...lengthPowers(3),
    ['l L lt', 0.001, 1],
    ['tspm', 5e-6],
    ['tsp', GALLON / 768],
    ['tbs', GALLON / 256],
    ['oz', GALLON / 128],
    ['cup', GALLON / 16],
    ['pt us_pt', GALLON / 8],
    ['qt', GALLON / 4],
    ['gal', GALLON],
    ['barrel', 42 * GALLON],
    ['uk_pt', UK_GALLON / 8],
    ['uk_qt', UK_GALLON / 4],
    ['uk_gal', UK_GALLON],
    ['bushel', 2150.42 * INCH ** 3],
    ['GRT regton', 100 * FOOT ** 3],
    ['MTON', 40 * FOOT ** 3],
  ],
  time: [
    ['sec s', 1, 1],
    ['mn min', 60],
    ['hr', HOUR],
    ['day d', 24 * HOUR],
    ['yr', 365.25 * 24 * HOUR],
  ],
  speed: [
    ['m/s m/sec', 1, 1],
    ['m/h m/hr', 1 / HOUR, 1],
    ['mph', MILE / HOUR, 1],
    ['kn', NAUTICAL_MILE / HOUR],
    ['admkn', (6080 * FOOT) / HOUR],
  ],
  force: [
    ['N', 1, 1],
    ['dyn dy', 1e-5, 1],
    ['pond', GRAVITY / 1000, 1],
    ['lbf', POUND_FORCE],
  ],
  pressure: [
    ['Pa p', 1, 1],
    ['atm at', 101_325, 1],
    ['mmHg', 133.322, 1],
    ['psi', POUND_FORCE / INCH ** 2],
    ['Torr', 101_325 / 760],
  ],
  energy: [
    ['J', 1, 1],
    ['e', 1e-7, 1],
    ['c', 4.184, 1],
    ['cal', 4.1868, 1],
    ['eV ev', 1.602176487e-19, 1],
    ['Wh wh', HOUR, 1],
    ['HPh hh', HORSEPOWER * HOUR],
    ['flb', FOOT * POUND_FORCE],
    ['BTU btu', 1055.05585262],
  ],
  power: [
    ['W w', 1, 1],
    ['HP h', HORSEPOWER],
    ['PS', 75 * GRAVITY],
  ],
  magnetism: [
    ['T', 1, 1],
    ['ga', 1e-4, 1],
  ],
  temperature: [
    ['K kel', 1, 1],
    ['C cel', 1, 0, -273.15],
    ['F fah', 5 / 9, 0, -459.67],
    ['Rank', 5 / 9],
    ['Reau', 1.25, 0, -218.52],
  ],
  information: [
    ['bit', 1, 1],
    ['byte', 8, 1],
  ],
};

export const UNITS: ReadonlyMap<string, Unit> = new Map(
  Object.entries(QUANTITIES).flatMap(([quantity, specs]) =>
    specs.flatMap(([names, size, prefixPower = 0, zero = 0]) =>
      names.split(' ').map((name): [string, Unit] => [name, { quantity, size, prefixPower, zero }]),
    ),
  ),
);
