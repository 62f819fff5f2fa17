// Writes docs/functions.md from the functions' declarations. With --check it only fails if that page is stale.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { tsImport } from 'tsx/esm/api';

const PAGE = fileURLToPath(new URL('../docs/functions.md', import.meta.url));

/** What holds for all the functions of a group. */
const NOTES = {
  'More math': `
    MDETERM and MINVERSE work in 31 digits and take up to 500 rows. A matrix that is singular to within the rounding of its
    entries has no inverse. Very near a pole, COT, SEC and CSC differ from Excel, whose pi is shorter.`,
  'More statistics': `
    LINEST, LOGEST, TREND and GROWTH work in 31 digits. A variable that earlier ones explain gets the coefficient 0; Excel may
    drop another of the set. The observations times the square of the variables may be at most 200 million.`,
  Distributions: `
    These are checked against mpmath to 12 digits, for tails down to 1e-300 and parameters up to 1e9. Degrees of freedom are
    truncated, and may be at most 1e10.`,
  'Regular expressions': `
    Patterns have the syntax of RE2, plus lookbehind, and run in linear time. Lookahead, backreferences, atomic groups and
    possessive quantifiers give \`#VALUE!\`, as does a search that would take seconds. \`\\d\`, \`\\w\` and \`\\b\` are ASCII: use
    \`\\pL\` and \`\\pN\` for other scripts. A replacement takes \`$1\`, \`\${name}\`, \`$$\`, and \`\\U\`, \`\\L\`, \`\\E\`, \`\\u\`
    and \`\\l\`. Match mode 3 of XLOOKUP and XMATCH needs this entry too; it matches case, and looks only at text.`,
  'Securities and more finance': `
    The basis is 0 for US 30/360 (default), 1 actual/actual, 2 actual/360, 3 actual/365 or 4 European 30/360. The frequency
    is 1, 2 or 4.`,
  Engineering: `
    The Bessel functions take orders up to 100,000 and hold about 12 digits. Excel's hold 5 to 8, so the two differ.`,
  'Complex numbers': `
    A complex number is text such as \`"3+4i"\`, with 15 digits in each part. \`IMSQRT(-4)\` is exactly \`2i\`, without Excel's residue.`,
  Databases: `
    The conditions in a row must all hold, and any row will do. They are [criteria](#criteria), but bare text matches whatever
    begins with it; \`"=Pear"\` matches the whole. A formula under a heading that is no field gives \`#VALUE!\`: add it to the
    database as a column instead.`,
  Criteria: `
    | Criterion | Cells that meet it |
    | --- | --- |
    | \`5\`, \`"=5"\` | the number 5, or text that reads as 5 |
    | \`">5"\`, \`"<=2024-03-04"\`, \`">"&A1\` | values of the same type that compare so |
    | \`"pear"\`, \`"p*"\` | that text in any case; wildcards apply |
    | \`"<>pear"\` | all others, blanks included |
    | \`""\` | blanks and empty text |
    | \`"="\`, \`"<>"\` | blanks; filled cells |
    | an empty cell | the number 0 |

    A criterion is read the same in every locale: numbers and dates as in en-US, or as \`2024-03-04\`. After \`<\` or \`>\`, so are
    \`10,5\` and \`31.12.2024\`, which can mean nothing else. Two bare numbers such as \`1/2\` are text, not a date.`,
  Math: `
    Sums follow the workbook's [arithmetic](formulas.md#arithmetic). SUBTOTAL leaves out filtered rows, and with 101 to 111 hidden ones
    too. AGGREGATE's functions are SUBTOTAL's 1 to 11, then 12 MEDIAN, 13 MODE, 14 LARGE, 15 SMALL, 16 PERCENTILE.INC,
    17 QUARTILE.INC, 18 PERCENTILE.EXC and 19 QUARTILE.EXC. Its options are the sum of 1 to skip hidden and filtered rows,
    2 to skip errors, and 4 to count other subtotals.`,
  Lambda: `
    Wherever a function is asked for, a LAMBDA, a name for one, or a function's bare name will do: \`=BYROW(A1:C9,SUM)\`.
    The cells of a range arrive as references. REDUCE and SCAN begin with the first element if \`start\` is left empty.`,
  Information: `
    CELL knows \`address\`, \`col\`, \`color\`, \`contents\`, \`filename\`, \`format\`, \`parentheses\`, \`prefix\`, \`protect\`, \`row\`, \`type\`
    and \`width\`. Without a reference it tells of its own cell. A workbook has no file, so \`filename\` is \`[Workbook]\` and the
    sheet's name.`,
  Dates: `
    DAYS, DATEDIF, YEARFRAC, EDATE, EOMONTH and the working days ignore the time of day. A weekend is 1 for Saturday and Sunday,
    on to 7 for Friday and Saturday; 11 for Sunday alone, on to 17 for Saturday; or seven digits from Monday, with 1 for a day off.`,
  Logic: `
    IF, IFS, IFERROR, IFNA and SWITCH calculate only the branch they take. Over an array they choose element by element.`,
  Lookup: `
    Lookups ignore case and noise past 15 digits, and never match a number with text. VLOOKUP, HLOOKUP and MATCH assume
    ascending order unless their last argument is FALSE or 0, which asks for an exact match and allows wildcards. CHOOSE,
    INDEX, INDIRECT, OFFSET and XLOOKUP give references, so \`=SUM(A1:INDEX(A:A,5))\` works.

    | Mode | XLOOKUP and XMATCH |
    | --- | --- |
    | \`match_mode\` | 0 exact (default), -1 or next smaller, 1 or next larger, 2 wildcards, 3 a regular expression, with \`number-sheet/functions\` |
    | \`search_mode\` | 1 from the start (default), -1 from the end, 2 binary in ascending data, -2 in descending data |`,
  Arrays: `
    Sorting is stable and ignores case: numbers, text, FALSE, TRUE, errors. Blanks come last in either order.

    | Argument | GROUPBY and PIVOTBY |
    | --- | --- |
    | \`function\` | one, or several by HSTACK or VSTACK. One of two arguments, such as PERCENTOF, also gets the whole |
    | \`field_headers\` | 0 none, 1 present, 2 none but make some up, 3 present and shown. By default, 1 if the values start with a text and a number |
    | \`total_depth\` | 0 none, 1 the grand total (default), 2 and more subtotals too. Negative puts them first |
    | \`sort_order\` | column numbers, counting the fields and then the values. Negative descends |
    | \`field_relationship\` | 0 sorts each field within the one before (default), 1 sorts the rows as one table |
    | \`relative_to\` | the whole is 0 the column (default), 1 the row, 2 everything, 3 the parent column, 4 the parent row |`,
  Text: `
    Positions count characters from 1, and an emoji is one character, also in LENB and its kin. TEXT, DOLLAR, FIXED, FORMAT and SPRINTF write as in
    en-US whatever the sheet's locale. FORMAT's \`%t\` takes a date: \`=FORMAT("%tF", TODAY())\`.`,
};

const load = (path) => tsImport(`../src/formula/${path}`, import.meta.url);
const { declareFunction } = await load('declaration.ts');
const { FUNCTION_GROUPS } = await load('functions/index.ts');
const { SPECIALIST_GROUPS } = await load('specialist/index.ts');

function sectionsOf(groups) {
  return Object.entries(groups)
    .map(([group, definitions]) => {
      const rows = definitions
        .map(declareFunction)
        .sort((first, second) => (first.name < second.name ? -1 : 1))
        .map(({ signature, help }) => `| \`${signature}\` | ${help.replace(/[\\|*_<]/g, '\\$&')} |`);
      return `### ${group}\n${NOTES[group] ?? ''}\n\n| Function | Result |\n| --- | --- |\n${rows.join('\n')}`;
    })
    .join('\n\n');
}

const countOf = (groups) => Object.values(groups).flat().length;

const source = `<!-- Generated by scripts/function-reference.mjs. Edit the declarations or that script. -->

  # Functions

  ${countOf(FUNCTION_GROUPS)} functions are [built in](#built-in), and ${countOf(SPECIALIST_GROUPS)} more come with
  [\`number-sheet/functions\`](#with-number-sheetfunctions). All but FIT, FORMAT and SPRINTF follow Excel. Brackets mark an
  optional argument, and \`…\` repeats what comes before it. Where wildcards apply, \`*\` is any run of characters, \`?\` is one
  character, and \`~\` makes the next character literal. Of several bad arguments, the leftmost gives the error.

  ## Filled down a long column

  Formulas on the same ranges share indexes, so these cost about the same for each row however many rows there are:

  - lookups, and criteria by equality, comparison or wildcards;
  - conditions that are multiplied, as in \`SUMPRODUCT((B:B=x)*(C:C>y)*A:A)\`, or given to IF, FILTER or MATCH;
  - totals, subtotals, variances, ranks and percentiles.

  Exact lookups, criteria, PRODUCT and all of the last line keep that speed on a range that grows or slides, such as \`A$1:A9\`. Each formula still
  goes through its whole range where conditions are added, as in \`(B:B=x)+(C:C=y)\`; where a function of each cell differs from
  row to row, as in \`SEARCH(x,B:B)\`; for a regular expression; and for other functions of a growing range, such as MODE or CORREL.

  ## Built in

  ${sectionsOf(FUNCTION_GROUPS)}

  ## With number-sheet/functions

  With modules, \`import 'number-sheet/functions'\`. Beside \`number-sheet.js\`, add \`number-sheet-functions.js\` from the same
  release, before or after it. The script does not serve the modules, nor the module the script. Until the entry loads,
  these functions give \`#NAME?\` and say what to load; then they are calculated, with no undo step.

  ${sectionsOf(SPECIALIST_GROUPS)}`;
const page = await format(source.replace(/^ +/gm, ''), { ...(await resolveConfig(PAGE)), filepath: PAGE });

if (!process.argv.includes('--check')) {
  writeFileSync(PAGE, page);
} else if (!existsSync(PAGE) || readFileSync(PAGE, 'utf8') !== page) {
  console.error('docs/functions.md is stale. Run: node scripts/function-reference.mjs');
  process.exit(1);
}
