const POINT_AND_ZERO = 'M2.5 8h.01M7.5 2a1.75 2 0 0 1 1.75 2v2a1.75 2 0 0 1-3.5 0V4A1.75 2 0 0 1 7.5 2';

export const NUMBER_SIGN: string = 'M6.5 2.5l-1.5 11M11 2.5l-1.5 11M3 6h10.5M2.5 10H13';
export const FEWER_DECIMALS: string = `${POINT_AND_ZERO}M14 12H7l2-2m-2 2l2 2`;
export const MORE_DECIMALS: string = `${POINT_AND_ZERO}M7 12h7l-2-2m2 2l-2 2`;
