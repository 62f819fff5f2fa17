// A file prefixes the functions added after Excel 2007 (`_xlfn.XLOOKUP`), so that older versions can detect them.

function setOf(names: string): ReadonlySet<string> {
  return new Set(names.split(/\s+/));
}

const WORKSHEET_FUNCTIONS = setOf('FILTER SORT');

/** Any other function with a dot in its name is newer. */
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

/** Marks a variable of LET or a parameter of LAMBDA. */
export const VARIABLE_PREFIX: string = '_xlpm.';
/** Marks the declaration of an optional LAMBDA parameter, in place of the brackets of `[name]`. */
export const OPTIONAL_PREFIX: string = '_xlop.';
/** Marks a function that is passed as a value. */
export const BARE_FUNCTION_PREFIX: string = '_xleta.';

/** Includes the prefixes of user-defined functions and built-in names, but not an add-in's `_xll.`. */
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
