import { refused, table } from './table.js';

table('bases, bits and steps', [
  ['BIN2HEX(1111111111)', 'FFFFFFFFFF'],
  ['BIN2OCT(1001,3)', '011'],
  ['OCT2BIN(7777777000)', '1000000000'],
  ['OCT2DEC(7777777777)', -1],
  ['OCT2HEX(100)', '40'],
  ['HEX2BIN("f",8)', '00001111'],
  ['HEX2OCT("FFFFFFFF00")', '7777777400'],
  ['DEC2OCT(-8)', '7777777770'],
  ['BITLSHIFT(3,46)', 3 * 2 ** 46],
  ['BITRSHIFT(13,{2,-1})', [[3, 26]]],
  ['DELTA({0,1})', [[1, 0]]],
  ['GESTEP({4,5},5)', [[0, 1]]],
  ['BESSELJ(0,{0,1})', [[1, 0]]],
  ['BESSELI(-2,3)+BESSELI(2,3)', 0],
  ['BESSELK(1e300,5)', 0],
  ['ERFC.PRECISE(-30)+ERF.PRECISE(30)', 3],
  ...refused(
    '#NUM!',
    'HEX2BIN("200") OCT2DEC(8) BITLSHIFT(1,48) BITRSHIFT(1,54) BESSELY(0,1) BESSELJ(1,-1) BESSELJ(1,1e15) BESSELI(1e15,1)',
  ),
  ...refused('#VALUE!', 'ERF(TRUE) DELTA("a")'),
]);

table('units that are defined by each other convert exactly', [
  ['CONVERT(1,"ft","in")', 12],
  ['CONVERT(1,"mi2","uk_acre")', 640],
  ['CONVERT(1,"gal","in^3")', 231],
  ['CONVERT(1,"stone","lbm")', 14],
  ['CONVERT(2.5,"km2","ha")', 250],
  ['CONVERT(1,"cm3","ml")', 1],
  ['CONVERT(1,"dam","dm")', 100],
  ['CONVERT(36,"km/h","m/s")', 10],
  ['CONVERT(1,"Gibyte","bit")', 2 ** 33],
  ['CONVERT({-40,0,37,100},"C","F")', [[-40, 32, 98.6, 212]]],
  ['CONVERT({32,212},"F","Reau")', [[0, 80]]],
  ['CONVERT(32,"F","C")', 0],
  ['CONVERT(0,"K","Rank")', 0],
  ['CONVERT(1,"mK","C")', -273.149],
  ['CONVERT(PI(),"m","km")', Math.PI * 0.001],
  ['CONVERT(0,"m","ft")', 0],
  ...refused(
    '#N/A',
    'CONVERT(1,"m","g") CONVERT(1,"kft","m") CONVERT(1,"KG","g") CONVERT(1,"kim","m") CONVERT(1,"constructor","m")',
  ),
]);
