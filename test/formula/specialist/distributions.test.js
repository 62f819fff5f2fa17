import { refused, table } from './table.js';

table('results that a double can hold are exact', [
  ['GAMMA(6)', 120],
  ['GAMMALN(1)', 0],
  ['GAMMALN.PRECISE(2)', 0],
  ['BINOM.DIST(1,2,0.5,TRUE)', 0.75],
  ['BINOM.DIST(5,10,0.5,FALSE)', 252 / 1024],
  ['BINOM.DIST.RANGE(1000,0.3,0,1000)', 1],
  ['BINOM.DIST(0,100,0,FALSE)', 1],
  ['BINOM.DIST(99,100,1,TRUE)', 0],
  ['BINOM.INV(2,0.5,0.75)', 1],
  ['BINOM.INV(101,0.5,0.5)', 50],
  ['BINOM.INV(10,0.5,1023/1024)', 9],
  ['POISSON.DIST(0,0,FALSE)', 1],
  ['T.DIST(0,7,TRUE)', 0.5],
  ['T.INV(0.5,7)', 0],
  ['T.INV.2T(1,7)', 0],
  ['CHISQ.DIST(0,2,FALSE)', 0.5],
  ['CHISQ.INV.RT(1,3)', 0],
  ['F.DIST(0,2,5,FALSE)', 1],
  ['F.INV(0,2,5)', 0],
  ['GAMMA.INV(0.5,1e-6,1)', 0],
  ['HYPGEOM.DIST(4,4,8,20,TRUE)', 1],
  ['WEIBULL.DIST(1e300,5,1,FALSE)', 0],
]);

table(
  'closed forms, under new and old names',
  [
    ['GAMMA(-0.5)', -2 * Math.sqrt(Math.PI)],
    ['T.DIST(1,1,TRUE)', 0.75],
    ['T.DIST(0,1,FALSE)', 1 / Math.PI],
    ['T.DIST.RT(1e200,1)', 1e-200 / Math.PI],
    ['TDIST(1,1.9,1)', 0.25],
    ['T.DIST.2T(1,1)', 0.5],
    ['TINV(0.5,1)', 1],
    ['T.INV(0.5+2^-40,1)', Math.PI * 2 ** -40],
    ['CHIDIST(100,2)', Math.exp(-50)],
    ['CHIINV(0.25,2)', Math.log(16)],
    ['FDIST(3,2,2)', 0.25],
    ['FINV(0.25,2,2)', 3],
    ['BETADIST(2,2,1,1,5)', 1 / 16],
    ['BETAINV(1/16,2,1,1,5)', 2],
    ['BETA.DIST(2,2,1,FALSE,1,5)', 1 / 8],
    ['GAMMADIST(1,1,2,FALSE)', Math.exp(-0.5) / 2],
    ['GAMMAINV(0.5,1,2)', Math.log(4)],
    ['EXPONDIST(1e-20,3,TRUE)', 3e-20],
    ['WEIBULL(2,2,1,TRUE)', 1 - Math.exp(-4)],
    ['LOGNORMDIST(1,0,2)', 0.5],
    ['LOGINV(0.5,1,2)', Math.E],
    ['PHI(0)', 1 / Math.sqrt(2 * Math.PI)],
    ['POISSON(2,3,FALSE)', 4.5 * Math.exp(-3)],
    ['NEGBINOMDIST(2,2,0.5)', 3 / 16],
    ['HYPGEOMDIST(1,2,2,4)', 2 / 3],
    ['CRITBINOM(10,0.7,0.8)', 8],
    ['CONFIDENCE(0.05,2,4)', 1.9599639845400543],
    ['CONFIDENCE.T(0.5,2,2)', Math.SQRT2],
  ],
  { tolerance: 1e-13 },
);

table(
  'tests of significance',
  [
    ['T.TEST({1,5},{1,3},2,1)', 0.5],
    ['TTEST({1,"a",5},{1,9,3},1,1)', 0.25],
    ['T.TEST({0,2},{2,4},2,2)', 1 - Math.SQRT1_2],
    ['T.TEST({0,2},{2,2,2},2,3)', 0.5],
    ['F.TEST({1,2,3},{2,4,6})', 0.4],
    ['FTEST({2,4,6},{1,2,3})', 0.4],
    ['CHISQ.TEST({4,8,6},{6,6,6})', Math.exp(-2 / 3)],
    ['CHITEST({4,8,6;6,6,6},{6,6,6;6,6,6})', Math.exp(-2 / 3)],
    ['Z.TEST({1,3},1)', 0.15865525393145705],
    ['ZTEST({1,1,3,3},3,2)', 0.8413447460685429],
    ...refused(
      '#DIV/0!',
      'T.TEST({1,2},{2,3},2,1) F.TEST({1},{1,2}) CHISQ.TEST({1,2},{0,3}) Z.TEST({1,1},1)',
    ),
    ...refused('#N/A', 'T.TEST({1,2},{1,2,3},2,1) CHISQ.TEST(1,1) Z.TEST(A1:A2,1)'),
  ],
  { tolerance: 1e-13 },
);

table(
  'arguments outside a distribution',
  refused(
    '#NUM!',
    `GAMMA(0) GAMMA(-2) GAMMA(172) GAMMALN(0) GAMMA.DIST(-1,1,1,1) GAMMA.DIST(0,0.5,1,0) GAMMA.INV(1,1,1)
    BETA.DIST(2,1,1,1) BETA.DIST(1,1,1,1,1,1) BETA.INV(0,1,1) CHISQ.DIST(1,0.9,1) CHISQ.DIST.RT(1,1e11) CHISQ.INV(1.1,1)
    F.DIST(-1,1,1,0) F.INV.RT(0,1,1) T.DIST.2T(-1,1) TDIST(1,1,3) T.INV(1,1) T.INV.2T(0,1) T.TEST({1,2},{1,3},1,4)
    BINOM.DIST(3,2,0.5,1) BINOM.DIST(-1,2,0.5,1) BINOM.DIST.RANGE(5,0.5,3,2) BINOM.INV(1e300,0.5,0.5) POISSON(1,-1,1)
    NEGBINOM.DIST(1,0,0.5,1) HYPGEOM.DIST(5,4,8,20,0) HYPGEOM.DIST(0,15,8,20,0) HYPGEOM.DIST(2e15,4e15,4e15,8e15,1)
    LOGNORM.DIST(0,0,1,1) EXPON.DIST(1,0,1) WEIBULL(1,0,1,1) CONFIDENCE(1,1,1)`,
  ),
);
