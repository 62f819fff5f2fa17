// A file marks the functions that came after Excel 2007, so that older editions can tell that they lack them.

function setOf(names: string): ReadonlySet<string> {
  return new Set(names.split(/\s+/));
}

const WORKSHEET_FUNCTIONS = setOf('FILTER SORT');

/** A dot in a name marks a newer function, but for these. */
const OLDER_WITH_DOT = setOf('ERROR.TYPE ISO.CEILING NETWORKDAYS.INTL WORKDAY.INTL');

const NEWER_WITHOUT_DOT = setOf(
  `ACOT ACOTH AGGREGATE ANCHORARRAY ARABIC ARRAYTOTEXT BASE BITAND BITLSHIFT BITOR BITRSHIFT BITXOR BYCOL BYROW
  CHOOSECOLS CHOOSEROWS COMBINA CONCAT COT COTH CSC CSCH DAYS DECIMAL DROP ENCODEURL EXPAND FORMULATEXT GAMMA
  GAUSS GROUPBY HSTACK IFNA IFS IMCOSH IMCOT IMCSC IMCSCH IMSEC IMSECH IMSINH IMTAN ISFORMULA ISOMITTED
  ISOWEEKNUM LAMBDA LET MAKEARRAY MAP MAXIFS MINIFS MUNIT NUMBERVALUE PDURATION PERCENTOF PERMUTATIONA PHI
  PIVOTBY RANDARRAY REDUCE REGEXEXTRACT REGEXREPLACE REGEXTEST RRI SCAN SEC SECH SEQUENCE SHEET SHEETS SINGLE
  SORTBY SWITCH TAKE TEXTAFTER TEXTBEFORE TEXTJOIN TEXTSPLIT TOCOL TOROW TRIMRANGE UNICHAR UNICODE UNIQUE
  VALUETOTEXT VSTACK WRAPCOLS WRAPROWS XLOOKUP XMATCH XOR`,
);

/** Before a variable of LET or a parameter of LAMBDA. */
export const VARIABLE_PREFIX: string = '_xlpm.';
/** Before a parameter of LAMBDA where it is declared optional. It stands for the brackets of `[name]`. */
export const OPTIONAL_PREFIX: string = '_xlop.';
/** Before the name of a function that is passed and not called. */
export const BARE_FUNCTION_PREFIX: string = '_xleta.';

/** Also those of a page's own functions and of the names that Excel defines itself, but not an add-in's `_xll.`. */
const ANY_PREFIXES = /^(?:_xl(?:fn|ws|pm|op|eta|udf|nm)\.)+/i;

export function prefixOf(functionName: string): string {
  if (WORKSHEET_FUNCTIONS.has(functionName)) return '_xlfn._xlws.';
  const isNewer = functionName.includes('.')
    ? !OLDER_WITH_DOT.has(functionName)
    : NEWER_WITHOUT_DOT.has(functionName);
  return isNewer ? '_xlfn.' : '';
}

export function withoutPrefixes(name: string): string {
  return name.replace(ANY_PREFIXES, '');
}
