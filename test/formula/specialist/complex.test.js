import { refused, table } from './table.js';

table('complex numbers are read and written as text', [
  ['COMPLEX({3,0,0,0,1e-30},{4,-1,1,0,1e30},"j")', [['3+4j', '-j', 'j', '0', '1E-30+1E+30j']]],
  ['IMREAL({"12i","1e2-i","-.5",""})', [[0, 100, -0.5, 0]]],
  ['IMAGINARY({"12i","1e2-i","1e-2j","+i"})', [[12, -1, 0.01, 1]]],
  ['IMABS("3-4i")', 5],
  ['IMARGUMENT("-1-0i")', Math.PI],
  ['IMCONJUGATE("1+j")', '1-j'],
  ['IMSUM({"1+i",2},"0.1i",A1:A9)', '3+1.1i'],
  ['IMSUB("1+i","i")', '1'],
  ['IMPRODUCT("1+2i","3+4i",2)', '-10+20i'],
  ['IMDIV("-5+10i","1+2i")', '3+4i'],
  ['IMDIV("1e300+1e300i","1e300i")', '1-i'],
  ['IMPOWER("i",{2,-1,0})', [['-1', '-i', '1']]],
  ['IMSQRT({-4,"-3-4i",0})', [['2i', '1-2i', '0']]],
  ['IMLOG10(1000)', '3'],
  ['IMLOG2(8)', '3'],
  ['IMLN("1+1e-10i")', '5E-21+0.0000000001i'],
  ['IMTAN("1+1000i")', 'i'],
  ['IMSEC("1+1000i")', '0'],
  ...refused(
    '#NUM!',
    'IMREAL("1+") IMREAL("i+1") IMREAL("1+2I") IMREAL("1e999") IMDIV(1,0) IMLN(0) IMCOT(0) IMEXP(1000) IMPOWER(0,0)',
  ),
  ...refused('#VALUE!', 'IMSUM("i","j") COMPLEX(1,1,"k") IMABS(TRUE)'),
  ...refused('#DIV/0!', 'IMARGUMENT(0)'),
]);

// From mpmath, at 0.5 − 1.25i.
const VALUES = {
  IMEXP: [0.5198786860084936, -1.5646111274988195],
  IMLN: [0.2973535538733464, -1.1902899496825317],
  IMSIN: [0.9053586344209572, -1.4058162504314682],
  IMCOS: [1.6572478640539148, 0.7680009178735728],
  IMTAN: [0.12610856648423438, -0.9067248043194309],
  IMCOT: [0.15047798906819565, 1.0819417664960822],
  IMSEC: [0.4967328790133164, -0.2301956848428308],
  IMCSC: [0.3238056906366069, 0.5027966648490269],
  IMSINH: [0.16431300276137265, -1.0700996973668528],
  IMCOSH: [0.355565683247121, -0.49451143013196674],
  IMSECH: [0.9584794234900852, 1.333028053027057],
  IMCSCH: [0.14018539628705456, 0.9129670057815712],
};

table(
  'functions of a complex number',
  Object.entries(VALUES).flatMap(([name, [real, imaginary]]) => [
    [`IMREAL(${name}("0.5-1.25i"))`, real],
    [`IMAGINARY(${name}("0.5-1.25i"))`, imaginary],
  ]),
  { tolerance: 1e-14 },
);
